"""What needs the exchange's own hand: measures, approvals, corrections and transfers."""
