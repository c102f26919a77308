"""Working on from a first route, on the demo. Each step builds on those before it."""

import project_steps
import review_steps
import setup_steps
from driver import play

play(
    setup_steps.an_open_panel_takes_clicks_in_a_new_project,
    setup_steps.the_demo_is_ready_to_run,
    review_steps.hover_and_click_the_chart,
    review_steps.copy_rename_and_delete,
    review_steps.what_ifs_survive_another_row_and_can_be_kept_continued_and_exported,
    review_steps.every_file_is_exported_and_replaced_only_when_asked,
    review_steps.each_study_is_one_row_with_its_best_route,
    review_steps.a_studys_route_is_edited_as_a_copy_and_can_become_infeasible,
    setup_steps.prices_go_out_and_come_in,
    setup_steps.a_run_can_be_cancelled,
    project_steps.toolbox_runs_are_scenarios_too,
    setup_steps.a_quick_route_is_searched_harder_and_a_refusal_shows_its_nearest_miss,
    setup_steps.sections_are_drawn,
    setup_steps.a_network_is_set_up_run_and_edited,
    project_steps.everything_survives_save_as,
    project_steps.unload_and_reload,
)
