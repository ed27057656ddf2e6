"""docs/command-line.md, from the parsers' own help."""

from contextlib import suppress
from pathlib import Path
from unittest.mock import patch

from terminal.cli import options
from terminal.cli.commands import COMMANDS

PAGE = Path(__file__).parents[2] / "docs" / "command-line.md"
HEAD = """# The command line

In a checkout, `python start.py` takes the same arguments as `kitahama`. This page is generated from
each command's `--help`."""
READERS = (options.terminal_options, *(read for read, _ in COMMANDS.values()))


def parser_of(read):
    with patch.object(options._Parser, "print_help", autospec=True) as shown, suppress(SystemExit):
        read(["--help"])
    return shown.call_args.args[0]


def _written(action):
    value = action.metavar or "|".join(action.choices or ()) or action.dest.upper()
    return " ".join([*action.option_strings, *[value] * (action.nargs != 0)])


def page():
    parts, told = [HEAD], set()
    for parser in map(parser_of, READERS):
        actions = [action for action in parser._actions if action.dest != "help"]
        again = [a for a in actions if a.option_strings and (a.dest, a.help) in told]
        told |= {(action.dest, action.help) for action in actions}
        parts += [f"## {parser.prog}", parser.description]
        parts.append("\n".join(f"- `{_written(a)}`: {a.help}" for a in actions if a not in again))
        if again:
            parts.append(f"It also takes `{' '.join(a.option_strings[0] for a in again)}`.")
    return "\n\n".join(parts) + "\n"
