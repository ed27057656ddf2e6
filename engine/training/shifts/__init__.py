"""Shifts: customers who write in a moving market, and the marking of what the desk does."""
