"""The firm between its customers and the exchange. None of it is OSE's rule."""
