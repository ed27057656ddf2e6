"""Drills: short tasks on a still market, each marked as it is done."""
