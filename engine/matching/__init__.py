"""The book and the two ways of matching it. Knows nothing of products or time."""
