"""What trainees have scored, and their standing in each skill."""
