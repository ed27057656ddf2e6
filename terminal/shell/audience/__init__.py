"""What an audience sees: the subject of the moment, large, and no controls."""
