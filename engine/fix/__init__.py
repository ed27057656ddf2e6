"""A FIX 4.4 port, such as a broker's gateway in front of OSE would offer."""
