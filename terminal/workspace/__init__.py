"""What the shell offers to a feature: a window to add panels to, and what all windows share."""

from terminal.workspace.application import Application, Role, Venue, Workspace

__all__ = ["Application", "Role", "Venue", "Workspace"]
