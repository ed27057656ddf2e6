"""What can be asked about a market. Asking changes nothing."""
