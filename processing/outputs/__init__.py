"""Where outputs go, writing them without harm to any other file, and how they look."""
