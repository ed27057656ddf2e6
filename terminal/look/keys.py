"""Keys as the user's system has them. Code names a key as Windows and Linux do."""

import re
import sys
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence

# macOS keeps these for itself, to minimise a window and to show the desktop.
_ON_MACOS: Final = {"Ctrl+M": "Ctrl+Shift+M", "F11": "Ctrl+Shift+L"}
# Qt's Ctrl is the Command key there.
_MACOS_NAMES: Final = {"Ctrl": "Command", "Alt": "Option", "Del": "Delete"}


def shortcuts(keys: str) -> list[QKeySequence]:
    """`keys` is like `Ctrl++ Ctrl+=`."""
    moved = _ON_MACOS if sys.platform == "darwin" else {}
    return [QKeySequence(moved.get(key, key)) for key in keys.split()]


def name_keys(text: str) -> str:
    """A text of our own, with its keys named as they are on the user's keyboard."""
    if sys.platform != "darwin":
        return text
    return re.sub(r"\w+(?:\+\w+)*", lambda found: _macos_name(found[0]), text, flags=re.ASCII)


def _macos_name(key: str) -> str:
    return "+".join(_MACOS_NAMES.get(part, part) for part in _ON_MACOS.get(key, key).split("+"))


def is_delete(key: int) -> bool:
    """The key that a Mac calls Delete is Backspace to Qt."""
    return key == Qt.Key.Key_Delete or (key == Qt.Key.Key_Backspace and sys.platform == "darwin")
