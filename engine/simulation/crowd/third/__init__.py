"""Model 3: a market that size moves, with real volumes, a curve and no stale quote."""
