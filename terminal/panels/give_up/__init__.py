"""Give-up: the form that sends one, and the inbox that answers."""
