"""The exchange as a whole: its set-up, the routing of commands and the passing of time."""
