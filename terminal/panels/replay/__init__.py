"""Saved sessions and rewind."""
