"""Simulated participants. They stand outside the exchange, and send it ordinary commands.

Each turn reseeds from the seed, the contract and the time, so one seed gives one market however
the clock is driven, and whatever else is being watched.
"""
