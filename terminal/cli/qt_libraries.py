"""The system libraries that Qt needs on Linux. Without one it aborts, and may blame another.

The launcher imports this before anything is installed, so it uses the standard library only.
"""

import os
import shutil
import sys
from ctypes import CDLL
from typing import Final, NamedTuple


class Library(NamedTuple):
    file: str
    debian: str
    arch: str


_ALWAYS: Final = (
    Library("libEGL.so.1", "libegl1", "libglvnd"),
    Library("libGL.so.1", "libgl1", "libglvnd"),
    Library("libX11.so.6", "libx11-6", "libx11"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libfreetype.so.6", "libfreetype6", "freetype2"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
    Library("libzstd.so.1", "libzstd1", "zstd"),
)
_FOR_X11: Final = (
    Library("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-render.so.0", "libxcb-render0", "libxcb"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    Library("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Library("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    Library("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)


def qt_platform() -> str:
    """The plugin that Qt will try first on Linux; empty if there is no display for any."""
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return chosen.partition(";")[0].partition(":")[0]
    if os.environ.get("DISPLAY"):  # Beside Wayland too, where Qt may choose either.
        return "xcb"
    return "wayland" if os.environ.get("WAYLAND_DISPLAY") else ""


def missing_libraries(platform: str) -> list[Library]:
    if sys.platform != "linux":
        return []
    needed = _ALWAYS + _FOR_X11 if platform == "xcb" else _ALWAYS
    return [library for library in needed if not _loads(library.file)]


def _loads(file: str) -> bool:
    try:
        CDLL(file)
    except OSError:
        return False
    return True


def install_command(missing: list[Library]) -> str | None:
    """A shell command for this system's package manager, or None if it is not one we know."""
    provided = " ".join(f"'{library.file}()(64bit)'" for library in missing)
    debian = " ".join(library.debian for library in missing)
    arch = " ".join(sorted({library.arch for library in missing}))
    commands = {
        "apt-get": ["apt-get update", f"apt-get install -y {debian}"],
        "dnf": [f"dnf install -y {provided}"],
        "zypper": [f"zypper install -y {provided}"],
        "pacman": [f"pacman -S --needed --noconfirm {arch}"],
    }
    steps = next((steps for manager, steps in commands.items() if shutil.which(manager)), None)
    sudo = "" if is_root() else "sudo "
    return " && ".join(sudo + step for step in steps) if steps else None


def is_root() -> bool:
    return sys.platform == "linux" and os.geteuid() == 0


def advice(missing: list[Library]) -> str:
    files = ", ".join(library.file for library in missing)
    command = install_command(missing)
    remedy = f"Install them with:\n\n  {command}\n" if command else "Install their packages."
    return f"Qt needs system libraries that are missing: {files}. {remedy}"
