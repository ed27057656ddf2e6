"""The `kitahama` command. Qt is imported only when a window is wanted."""

import gc
import signal
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from pkgutil import resolve_name
from typing import Final

from engine.basics.errors import InputError
from terminal.cli import console, options
from terminal.cli.interruption import Stopped

# Each one's options, and its function, which is imported only when it is called.
COMMANDS: Final = {
    "run": (options.run_options, "terminal.cli.run:run"),
    "serve": (options.serve_options, "terminal.cli.serve:serve"),
    "certify": (options.certify_options, "terminal.cli.certify:certify"),
    "report": (options.report_options, "terminal.cli.reporting:report"),
    "verify": (options.verify_options, "terminal.cli.verify:verify"),
}


def dispatch(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    console.prepare()
    try:
        if not arguments or arguments[0] not in COMMANDS:
            return _open_window(options.terminal_options(arguments))
        read_options, name = COMMANDS[arguments[0]]
        command = resolve_name(name)
        gc.enable()
        return int(command(read_options(arguments[1:])))
    except InputError as error:
        console.complain(str(error))
        return 2
    except KeyboardInterrupt as stop:
        return 128 + (stop.number if isinstance(stop, Stopped) else signal.SIGINT)
    finally:
        with suppress(InputError):
            console.flush()


def _open_window(given: Namespace) -> int:
    from terminal.cli.display import check_display

    check_display()
    if given.fix_port is not None:
        from engine.host.ports import listening

        listening(given.listen, given.fix_port).close()  # A port in use opens no window.
    from terminal.shell.app import open_terminal

    return open_terminal(given)
