"""The application, its windows, docks and menus."""

import builtins

import PySide6  # noqa: F401

# PySide6 hooks every import, and reads each module's source to support `from __feature__ import`.
# Nothing here uses that, and it takes a twentieth of the start.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
