"""Files that are made from the source: `python -m tests.generate` renews them."""
