"""What each command takes on the command line."""

import os
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from datetime import datetime, time
from glob import glob
from pathlib import Path
from typing import NoReturn, TypeVar, get_args

import resources
from engine.basics.terms import Mood
from engine.basics.text import parse_date, parse_when, printable
from engine.exchange.opening import CrowdModel
from engine.files.new_market import START_PHASES
from terminal import __version__

T = TypeVar("T")


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(printable(message))


def _expanded(path: Path) -> list[Path]:
    """Windows shells leave `*.yaml` to the program. A file that has just that name comes first."""
    matches = [] if os.path.lexists(path) else sorted(glob(str(path)))  # noqa: PTH207
    return [Path(match) for match in matches] or [path]


def _reading(parse: Callable[[str], T]) -> Callable[[str], T]:
    """argparse would replace the parser's own words about a bad value."""

    def read(text: str) -> T:
        try:
            return parse(text)
        except ValueError as error:
            raise ArgumentTypeError(str(error)) from None

    return read


def _minute(text: str) -> time:
    if not re.fullmatch(r"([01]?[0-9]|2[0-3]):[0-5][0-9]", text):
        raise ArgumentTypeError("should be a time of day in UTC, such as 21:30")
    return time.fromisoformat(text.zfill(5))


def _whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
            raise ArgumentTypeError(f"should be a whole number from {least} to {most}")
        return int(text)

    return read


def _code(text: str) -> str:
    if not (0 < len(text) <= 64 and text.isprintable()):
        raise ArgumentTypeError("should be 1 to 64 printable characters")
    return text


def _add_ports(parser: ArgumentParser) -> None:
    """For `serve` and the terminal alike."""
    port = _whole(0, 65535)
    parser.add_argument(
        "--class-port", type=port, metavar="N", help="host a class on this port; 0 takes a free one"
    )
    parser.add_argument(
        "--fix-port", type=port, metavar="N", help="open the FIX port; 0 takes a free one"
    )
    parser.add_argument("--fix-strict", action="store_true", help="reject all that FIX 4.4 forbids")
    parser.add_argument(
        "--fix-reset",
        type=_minute,
        metavar="HH:MM",
        help="reset FIX sequence numbers daily at this UTC time",
    )
    parser.add_argument(
        "--fix-cancel-on-disconnect",
        action="store_true",
        help="cancel a FIX session's orders when its line drops",
    )
    parser.add_argument(
        "--listen",
        default="127.0.0.1",
        metavar="ADDRESS",
        help="0.0.0.0 lets other computers connect",
    )
    parser.add_argument("--code", type=_code, help="the code that clients must give")


def _column(text: str) -> tuple[str, str]:
    from engine.files.tables import heading
    from engine.sheets.columns import MEANINGS

    name, _, meaning = text.rpartition("=")
    if not name or meaning not in MEANINGS:
        raise ArgumentTypeError(f"should be HEADING=MEANING, with one of: {', '.join(MEANINGS)}")
    return heading(name), meaning


def _add_report_head(parser: ArgumentParser) -> None:
    parser.add_argument("--system", metavar="TEXT", help="the system under test, for the report")
    parser.add_argument("--build", metavar="TEXT", help="its build")
    parser.add_argument("--tester", metavar="NAME", help="who tested it")
    parser.add_argument("--approver", metavar="NAME", help="who signs the report")


def _add_start(parser: ArgumentParser) -> None:
    text = "the start in Japan's time, such as '2026-12-21 08:44'"
    parser.add_argument("--start", type=_reading(parse_when), metavar="TIME", help=text)


def _add_outputs(parser: ArgumentParser) -> None:
    parser.add_argument("--junit", type=Path, metavar="FILE", help="write JUnit XML")
    parser.add_argument(
        "--report",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="write the evidence, as .html or .xlsx; may be given twice for both",
    )
    parser.add_argument("--save", type=Path, metavar="FILE", help="save the session")


def _add_seed(parser: ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, metavar="N", help="one seed always gives one market")
    parser.add_argument(
        "--crowd-model",
        type=int,
        choices=get_args(CrowdModel),
        metavar="N",
        help="2 gives a seed the market that it had before version 0.3",
    )


def _add_joining(parser: ArgumentParser) -> None:
    parser.add_argument("--join", metavar="HOST:PORT", help="join a class, with --code")
    parser.add_argument("--name", help="your name in the class")


def _checked(parser: ArgumentParser, options: Namespace, *not_with_join: str) -> Namespace:
    if options.join is None:
        return options
    if not options.code:
        parser.error("--join needs --code")
    for name in not_with_join:
        if getattr(options, name) != parser.get_default(name):
            given = "a file" if name == "file" else f"--{name.replace('_', '-')}"
            parser.error(f"{given} cannot be used with --join, as the market is the host's")
    return options


def terminal_options(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="kitahama",
        description="A trading terminal with an emulator of the Osaka Exchange inside it.",
        epilog="To play scenarios without a screen, see: kitahama run --help. "
        "For an exchange without one: kitahama serve --help. "
        "To certify an order system: kitahama certify --help",
    )
    parser.add_argument(
        "file", nargs="?", type=Path, help="a session, scenario, lesson or file of prices"
    )
    _add_start(parser)
    parser.add_argument(
        "--day",
        type=_reading(parse_date),
        metavar="DATE",
        help="the date for --phase, or for a bare time",
    )
    parser.add_argument("--phase", choices=START_PHASES, help="start in this phase")
    parser.add_argument(
        "--crowd", choices=get_args(Mood), default="normal", help="the crowd's mood"
    )
    _add_seed(parser)
    parser.add_argument(
        "--reference",
        action="append",
        default=[],
        metavar="SYMBOL=PRICE",
        help="a reference price; may be repeated",
    )
    parser.add_argument("--paused", action="store_true", help="start with the clock paused")
    parser.add_argument("--desk", metavar="NAME", help="your desk, such as BRAVO")
    parser.add_argument("--save", type=Path, metavar="FILE", help="record the session in this file")
    parser.add_argument("--lang", choices=("en", "ja"), help="the language")
    parser.add_argument("--rules", type=Path, metavar="FILE", help="your own rules, in TOML")
    parser.add_argument("--version", action="version", version=f"kitahama {__version__}")
    _add_ports(parser)
    _add_joining(parser)
    options = parser.parse_args(arguments)
    if options.start is not None and options.phase:
        parser.error("--phase takes the place of --start; give its date with --day")
    if isinstance(options.start, datetime) and options.day:
        parser.error("--start has a date already, so leave --day out")
    own_market = "file", "start", "day", "phase", "seed", "reference", "crowd", "crowd_model"
    return _checked(
        parser, options, *own_market, "rules", "paused", "save", "class_port", "fix_port"
    )


def run_options(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="kitahama run",
        description="Plays scenarios and drills with no screen. Exits 0, 1 if an expectation "
        "failed, 2 if a file cannot be read or written, or 130 after Ctrl-C.",
    )
    parser.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="scenarios or lessons, or the word conformance for that sheet",
    )
    parser.add_argument("--events", action="store_true", help="print every record as JSON Lines")
    _add_outputs(parser)
    parser.add_argument(
        "--resume",
        type=Path,
        metavar="SESSION",
        help="play the steps on a copy of a saved session, in place of the scenario's set-up",
    )
    parser.add_argument(
        "--orders",
        type=Path,
        metavar="FILE",
        help="after the steps, play an order sheet, CSV or xlsx, and check its expectations",
    )
    parser.add_argument(
        "--column",
        type=_column,
        action="append",
        default=[],
        metavar="HEADING=MEANING",
        help="what a column of the sheet holds, or unused; may be repeated",
    )
    _add_report_head(parser)
    parser.add_argument(
        "--answers", type=Path, metavar="FILE", help="mark these answers to a drill or a shift"
    )
    parser.add_argument("--seed", type=int, metavar="N", help="replace the file's seed")
    _add_joining(parser)
    parser.add_argument(
        "--desk", metavar="NAME", help="the desk to join; by default the first step's"
    )
    parser.add_argument("--code", type=_code, help="the class's code, or the supervisor's")
    options = parser.parse_intermixed_args(arguments)
    if options.join is None and (options.code or options.desk or options.name):
        parser.error("--code, --desk and --name go with --join")
    _checked(parser, options, "save", "resume", "orders", "answers", "seed", "report")
    if options.files == [Path("conformance")] and not options.files[0].is_file():
        options.files = [resources.FOLDER / "testing" / "conformance.yaml"]
        options.orders = options.orders or options.files[0].with_name("conformance-en.csv")
    options.files = [path for given in options.files for path in _expanded(given)]
    return options


def verify_options(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="kitahama verify",
        description="Marks a recorded shift again. Exits 0 for a pass of an unchanged shipped "
        "lesson, 1 for any other sitting, or 2 if the file holds none.",
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="a session")
    return parser.parse_args(arguments)


def serve_options(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="kitahama serve",
        description="Runs an exchange in real time with no screen, until Ctrl-C. When it is "
        "ready it prints one line of JSON with its ports and codes.",
    )
    parser.add_argument(
        "file", nargs="?", type=Path, help="a scenario to play first, or a session to go on with"
    )
    _add_start(parser)
    _add_seed(parser)
    parser.add_argument("--crowd", choices=get_args(Mood), help="the crowd's mood")
    parser.add_argument("--rules", type=Path, metavar="FILE", help="your own rules, in TOML")
    parser.add_argument("--paused", action="store_true", help="start with the clock paused")
    parser.add_argument(
        "--speed",
        type=_whole(1, 600),
        default=1,
        metavar="N",
        help="run the clock up to 600 times as fast",
    )
    parser.add_argument("--save", type=Path, metavar="FILE", help="record into a new session")
    parser.add_argument(
        "--control",
        action="store_true",
        help="play a scenario's step from each line of JSON on the input, and end with it",
    )
    _add_ports(parser)
    return parser.parse_args(arguments)


def report_options(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="kitahama report",
        description="Writes a saved session's evidence, with its FIX traffic. Exits 0, 1 if a "
        "case failed or was not run, or 2 if a file cannot be read or written.",
    )
    parser.add_argument("session", type=Path, metavar="SESSION", help="a saved session")
    parser.add_argument(
        "files", nargs="+", type=Path, metavar="FILE", help="write the evidence, as .html or .xlsx"
    )
    _add_report_head(parser)
    return parser.parse_args(arguments)


def certify_options(arguments: Sequence[str]) -> Namespace:
    parser = _Parser(
        prog="kitahama certify",
        usage="%(prog)s [SUITE] [options] [-- COMMAND ...]",
        description="Walks an order system through a suite of cases over FIX. COMMAND is its "
        "driver; without one, you are prompted. Exits 0 if every case ran and passed, 1 if not, "
        "or 2 for bad input.",
    )
    parser.add_argument(
        "suite", nargs="?", default="core", help="core (the default), full or a file"
    )
    parser.add_argument(
        "--fix-port",
        type=_whole(0, 65535),
        metavar="N",
        help="by default 9878, or with a driver a free one",
    )
    parser.add_argument("--desk", metavar="NAME", help="the system's desk; by default ALPHA")
    parser.add_argument(
        "--example", action="store_true", help="certify the example system that comes with Kitahama"
    )
    parser.add_argument(
        "--only",
        type=lambda text: text.split(","),
        metavar="CASE,...",
        help="run only these cases, which certifies nothing",
    )
    _add_report_head(parser)
    _add_outputs(parser)
    end = arguments.index("--") if "--" in arguments else len(arguments)
    if end == len(arguments) - 1:
        parser.error("a driver's command must follow --")
    return parser.parse_args(arguments[:end], Namespace(command=list(arguments[end + 1 :])))
