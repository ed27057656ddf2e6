"""Theme, settings and translation."""
