"""What the dialogs call each shared parameter, and its tooltip."""

from __future__ import annotations

from ..core.flow.conditions import FlowModel
from ..core.flow.hydraulics import model_name
from ..core.text import tr


def labels() -> dict[str, tuple[str, str]]:
    """Numbers get their units added from `core.inputs.numbers`."""
    class_field = tr("The attribute that holds the class. Not used for rasters.")
    return {
        "UNITS": (tr("Units"), tr("Governs every number in and out, except the DEM and the cost table's 'per'.")),
        "SECTIONS": (
            tr("Section lines"),
            tr("Lines across the corridor. Left empty, they are laid out between the inlet and the outlet."),
        ),
        "ORDER_FIELD": (
            tr("Order of the sections"),
            tr("Rises from inlet to outlet. Without it, the order is found from the geometry."),
        ),
        "INLET": (tr("Inlet"), tr("Without one, the route may start anywhere on the first section.")),
        "OUTLET": (tr("Outlet"), tr("Without one, the route may end anywhere on the last section.")),
        "INLET_LAYER": (tr("Inlet from a layer"), tr("A layer with one point, or with one selected.")),
        "OUTLET_LAYER": (tr("Outlet from a layer"), tr("A layer with one point, or with one selected.")),
        "POINT_SPACING": (
            tr("Spacing of grid points"),
            tr("Along each section. Left empty, it follows from the corridor's size."),
        ),
        "ELEVATION": (tr("Elevation (DEM)"), tr("Ground without data is forbidden.")),
        "ELEVATION_UNIT": (tr("Unit of the DEM's values"), tr("The unit of the heights, not of the DEM's CRS.")),
        "SOIL": (tr("Soil"), tr("A raster or polygons, priced as the item 'soil'.")),
        "SOIL_FIELD": (tr("Soil class"), class_field),
        "TREES": (tr("Tree cover"), tr("A raster or polygons, priced as the item 'trees'.")),
        "TREES_FIELD": (tr("Tree class"), class_field),
        "RIVERS": (tr("Rivers"), tr("Lines or polygons, priced as the item 'rivers'.")),
        "RIVERS_FIELD": (tr("River class"), class_field),
        "ROADS": (tr("Roads"), tr("Lines or polygons, priced as the item 'roads'.")),
        "ROADS_FIELD": (tr("Road class"), class_field),
        "RAILWAYS": (tr("Railways"), tr("Lines or polygons, priced as the item 'railways'.")),
        "RAILWAYS_FIELD": (tr("Railway class"), class_field),
        "OTHER_LAYERS": (tr("Other priced layers"), tr("Each is priced as the item that has the layer's name.")),
        "NO_GO": (tr("No-go layers"), tr("The route never touches these.")),
        "NO_GO_BUFFER": (tr("Distance kept from no-go layers"), tr("Lets points and lines serve as no-go areas.")),
        "VIA": (tr("Via points"), tr("The route passes through each, on or between sections.")),
        "COSTS": (tr("Cost table"), tr("CSV, TSV, XLSX or ODS, with the columns item, class, cost and per.")),
        "PIPE_COST": (tr("Cost of the pipe, laid"), tr("What every length costs, whatever the ground.")),
        "FLOW_MODEL": (tr("Flow model"), tr("Each model needs only its own parameters.")),
        "DIAMETER": (tr("Inside diameter"), tr("Models 0 to 3.")),
        "INLET_PRESSURE": (tr("Inlet pressure, absolute"), tr("Before any boost.")),
        "OUTLET_PRESSURE": (tr("Outlet pressure, absolute"), tr("The least that the outlet must receive.")),
        "GAS_RATE": (tr("Gas rate"), tr("At 60 °F and 14.696 psia.")),
        "LIQUID_RATE": (tr("Liquid rate"), tr("At line conditions.")),
        "LIQUID_DENSITY": (tr("Liquid density"), tr("At line conditions.")),
        "GAS_GRAVITY": (tr("Gas gravity"), tr("Air is 1.")),
        "TEMPERATURE": (tr("Mean temperature"), tr("Of the fluid along the line.")),
        "Z_FACTOR": (tr("Gas compressibility Z"), tr("Left empty, it is estimated and logged.")),
        "LIQUID_VISCOSITY": (tr("Liquid viscosity"), tr("For Baker and for liquid only.")),
        "GAS_VISCOSITY": (tr("Gas viscosity"), tr("For Baker.")),
        "SURFACE_TENSION": (tr("Surface tension"), tr("For Baker.")),
        "ROUGHNESS": (tr("Wall roughness"), tr("For Baker and for liquid only. Left empty, commercial steel.")),
        "GAS_EQUATION": (tr("Gas equation"), tr("For gas only.")),
        "EFFICIENCY": (tr("Pipeline efficiency"), tr("For gas only.")),
        "MIN_PRESSURE": (tr("Least pressure at summits"), tr("For liquid only. Summits below it are flagged.")),
        "FRICTION_GRADIENT": (tr("Friction gradient"), tr("For given gradients.")),
        "HILLS_GRADIENT": (tr("Hills gradient"), tr("For given gradients.")),
        "MAX_SLOPE": (tr("Steepest slope along the pipe"), tr("Uphill or downhill, over one step of the profile.")),
        "MAX_SIDE_SLOPE": (tr("Steepest slope across the pipe"), tr("Over the width of one step of the profile.")),
        "MAX_BEND": (tr("Sharpest bend"), tr("The change of direction, in plan, at a grid point.")),
        "BEND_COST": (tr("Cost per degree of bend"), tr("The change of direction, in plan, at a grid point.")),
        "TERRAIN": (tr("Terrain"), tr("Grid points alone miss the hills between them, and so understate the drop.")),
        "PROFILE_STEP": (
            tr("Step of the ground profile"),
            tr("Left empty, the DEM's cell size, and at least 10 m."),
        ),
        "MAX_SKEW": (
            tr("Largest skew from the corridor's direction"),
            tr("Leaves out segments to save time. Left empty, drawn sections join every pair of points."),
        ),
        "REFINE": (
            tr("Refinement passes"),
            tr("Each lays a finer grid round the route. Left empty: none for drawn sections, otherwise automatic."),
        ),
        "METHOD": (tr("Method"), tr("The paper's tables round down, and may miss the optimum.")),
        "TABLE_SIZE": (tr("Side of the paper's tables"), tr("Larger tables come closer to the optimum.")),
        "ANNUAL_COST": (tr("Operating cost a year"), tr("Brought to present value by the interest rate and the life.")),
        "INTEREST_RATE": (tr("Interest rate a year"), tr("Needed with any annual cost.")),
        "LIFE": (tr("Life in years"), tr("Needed with any annual cost.")),
        "MAX_BOOST": (tr("Largest boost at the inlet"), tr("Lets the search buy compression or pumping.")),
        "BOOST_FIXED_COST": (tr("Boost: fixed cost"), tr("Paid once if there is any boost.")),
        "BOOST_CAPITAL_COST": (tr("Boost: capital cost"), tr("For each unit of extra pressure.")),
        "BOOST_ANNUAL_COST": (tr("Boost: cost a year"), tr("For each unit of extra pressure.")),
        "FAIL_IF_INFEASIBLE": (
            tr("Fail if there is no feasible route"),
            tr("Turn this off in a model that branches on FEASIBLE."),
        ),
        "LINES": (tr("Routes"), tr("Priced from vertex to vertex, in the direction drawn.")),
        "JOIN": (
            tr("Join features that continue one another"),
            tr("They are then one route. Segment layers of Pipe Route are always joined."),
        ),
        "CENTERLINE": (tr("Centreline"), tr("Without one, the straight line from the inlet to the outlet.")),
        "WIDTH": (tr("Width of the corridor"), tr("Left empty, two fifths of the line's length.")),
        "SECTION_SPACING": (tr("Spacing of sections"), tr("Left empty, a twenty-fifth of the line's length.")),
        "PIPES": (tr("Pipes"), tr("A row for each: inside diameter (mm | in) and cost (per m | per ft).")),
        "COUNT": (tr("Number of routes"), tr("There may be fewer.")),
        "FEASIBLE_ONLY": (
            tr("Only routes within the available pressure"),
            tr("Otherwise the curve goes on to the cheapest route, to show what more pressure would save."),
        ),
        "SEPARATION": (tr("Separation"), tr("Left empty, a twentieth of the corridor's width.")),
        "SHARE": (tr("Share of the length kept apart"), tr("One unbroken stretch of the corridor.")),
        "TOLERANCE": (tr("Largest extra cost"), tr("As a share of the optimal cost.")),
        "VARIATION": (tr("Variation"), tr("Each input goes this far up and down.")),
        "RUNS": (tr("Random runs"), tr("Each varies all inputs at once, evenly and independently.")),
        "SEED": (tr("Random seed"), tr("The same seed gives the same runs.")),
    }


def options() -> dict[str, list[str]]:
    """Options are only ever appended: models store their numbers."""
    return {
        "UNITS": [tr("Metric"), tr("US oilfield")],
        "ELEVATION_UNIT": [
            tr("Metres"),
            tr("Feet"),
            tr("As the file declares, else metres"),
            tr("Metres of depth"),
            tr("Feet of depth"),
        ],
        "FLOW_MODEL": [model_name(model) for model in FlowModel],
        "GAS_EQUATION": ["Panhandle A", "Weymouth"],
        "TERRAIN": [tr("Ground profile"), tr("Grid points only (as published)")],
        "METHOD": [tr("Exact"), tr("Length-by-hills tables (as published)")],
    }


def result_labels() -> dict[str, str]:
    return {
        "TOTAL_COST": tr("Total cost"),
        "TOTAL_LENGTH": tr("Total length"),
        "TOTAL_UPS": tr("Total ups"),
        "PRESSURE_DROP": tr("Pressure drop"),
        "PRESSURE_MARGIN": tr("Pressure margin"),
        "FEASIBLE": tr("Feasible"),
        "BOOST": tr("Boost"),
        "BOOST_COST": tr("Cost of the boost"),
        "VIA_COST": tr("Extra cost of the via points"),
        "INLET": tr("Inlet"),
        "OUTLET": tr("Outlet"),
        "BEST_DIAMETER": tr("Best diameter"),
        "P10": tr("P10 cost"),
        "P50": tr("P50 cost"),
        "P90": tr("P90 cost"),
        "INFEASIBLE_SHARE": tr("Infeasible runs (%)"),
        "FRICTION_GRADIENT": tr("Friction gradient"),
        "HILLS_GRADIENT": tr("Hills gradient"),
        "AVAILABLE_DROP": tr("Available drop"),
        "MEAN_PRESSURE": tr("Mean pressure"),
        "Z_FACTOR": tr("Gas compressibility Z"),
        "GAS_VELOCITY": tr("Superficial gas velocity u"),
        "LIQUID_GAS_RATIO": tr("Liquid-to-gas ratio R"),
        "EFFICIENCY_FACTOR": tr("Flanigan's efficiency factor F"),
        "FRICTION_COEFFICIENT": tr("Flanigan's friction coefficient C"),
        "REGIME": tr("Baker's flow regime"),
        "BAKER_BX": tr("Baker's Bx"),
        "BAKER_BY": tr("Baker's By"),
        "MARTINELLI_X": tr("Lockhart-Martinelli X"),
        "LIQUID_VELOCITY": tr("Liquid velocity"),
        "REYNOLDS": tr("Reynolds number"),
        "FRICTION_FACTOR": tr("Darcy friction factor"),
    }
