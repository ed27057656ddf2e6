"""Demos: scenes that a presenter shows."""
