"""A start from an icon on Windows, where what is printed would go nowhere."""

import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout, suppress
from io import StringIO
from typing import Final

# In both languages, since the translations need Qt.
_FAILED: Final = "Kitahama cannot run. / Kitahamaを実行できません。"
_DETAILS: Final = "Details / 詳細"
_LINES_SHOWN: Final = 12
_ERROR_ICON: Final = 0x10


def with_message_boxes(work: Callable[[], int]) -> int:
    """Shows what `work` prints once it has ended, and logs its errors."""
    output, errors, cause = StringIO(), StringIO(), ""
    with redirect_stdout(output), redirect_stderr(errors):
        try:
            status = work()
        except SystemExit as stop:  # --version, or a wrong argument
            status = stop.code if isinstance(stop.code, int) else int(stop.code is not None)
        except Exception as error:
            traceback.print_exc()
            status, cause = 1, "".join(traceback.format_exception_only(error))
    details = _logged(errors.getvalue()) if errors.getvalue() else ""
    if status:
        cause = _last_lines(cause or errors.getvalue() or output.getvalue())
        _show("\n\n".join(filter(None, (_FAILED, cause, details))), _ERROR_ICON)
    elif output.getvalue():
        _show(output.getvalue().strip())
    return status


def _last_lines(text: str) -> str:
    return "\n".join(text.strip().splitlines()[-_LINES_SHOWN:])


def _logged(text: str) -> str:
    with suppress(ImportError):  # The installation may be what is broken.
        from terminal.look.error_log import log_error

        if log := log_error(text):
            return f"{_DETAILS}: {log}"
    return ""


def _show(text: str, icon: int = 0) -> None:
    if sys.platform == "win32":
        from ctypes import windll

        windll.user32.MessageBoxW(None, text, "Kitahama", icon)
