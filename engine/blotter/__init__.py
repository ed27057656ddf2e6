"""Each order's state, worked out from the events in one place for everyone."""
