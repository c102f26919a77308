"""Runs as named scenarios that live in the project."""
