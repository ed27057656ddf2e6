"""The auction market: order checks, trading, halts, sessions and listings."""
