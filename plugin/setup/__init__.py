"""The steps that set a run up."""
