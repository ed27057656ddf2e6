"""The end of a contract: exercise, assignment and final settlement."""
