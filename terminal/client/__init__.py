"""The connection to the exchange as Qt signals, the seat and the blotter."""
