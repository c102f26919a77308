"""Improving a line: cut its corners (`shortcuts`), move its bends (`polish`), drop some (`straighten`)."""
