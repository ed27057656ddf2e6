"""What follows a trade: positions, give-up and settlement."""
