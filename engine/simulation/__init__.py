"""The exchange with the crowd and the computer's desks around it."""
