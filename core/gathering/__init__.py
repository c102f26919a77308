"""Designing and checking networks that gather several sources."""
