"""Drills, guided demos and the help: scenario files that teach, and the marking of them."""
