"""Off-auction trades between named participants: the J-NET market."""
