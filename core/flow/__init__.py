"""Hydraulics: the flow models, and the pressure limits that a line must meet."""
