"""Finds out whether a window can open, before Qt finds out by aborting."""

import os
import sys
from ctypes import CDLL, c_void_p

from engine.basics.errors import InputError
from terminal.cli.qt_libraries import advice, missing_libraries, qt_platform

_WITHOUT_A_SCREEN = "To play a scenario without a screen, use: kitahama run FILE"


def check_display() -> None:
    if sys.platform != "linux":
        return
    platform, display = qt_platform(), os.environ.get("DISPLAY")
    if not platform or (platform == "xcb" and not display):
        raise InputError(f"there is no display on which to open a window. {_WITHOUT_A_SCREEN}")
    if missing := missing_libraries(platform):
        raise InputError(advice(missing))
    if platform == "xcb" and not os.environ.get("WAYLAND_DISPLAY") and not _x_server_answers():
        raise InputError(f"the display {display} cannot be opened. {_WITHOUT_A_SCREEN}")


def _x_server_answers() -> bool:
    """The connection is left open: an X server resets when its last client leaves."""
    x11 = CDLL("libX11.so.6")
    x11.XOpenDisplay.restype = c_void_p
    return bool(x11.XOpenDisplay(None))
