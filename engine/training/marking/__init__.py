"""Judging what a desk did, for drills, shifts and a class alike."""
