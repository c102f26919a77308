"""What the desktop's workspace knows and works out, without Qt."""
