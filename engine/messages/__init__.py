"""Commands and events, and their text forms."""
