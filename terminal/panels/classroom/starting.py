"""`kitahama --join` and `kitahama --class-port`."""

import asyncio
from collections.abc import Callable

from engine.classroom.lessons import shift_to_set
from engine.classroom.link import parse_address
from engine.classroom.seating import SEEDS, with_desks
from engine.classroom.wire import MOST_SEATS
from engine.host.ports import listening
from terminal.panels.classroom.strip import Membership, strip_of
from terminal.workspace import Application, Workspace


async def start(
    terminal: Application, membership: Membership, open_window: Callable[[], Workspace]
) -> None:
    """Raises InputError before any window has opened."""
    options = terminal.options
    if options.join is not None:
        joining, name = membership.joining, options.name or terminal.settings.trainee
        await joining.join(parse_address(options.join), options.code, name, options.desk or "")
        terminal.settings.trainee = name
        terminal.new_market()  # to come back to
        joining.go_in()
        return
    port = listening(options.listen, options.class_port)
    terminal.rules, terminal.seeds = with_desks(terminal.rules, MOST_SEATS + 1), SEEDS
    is_lesson = options.file and options.file.suffix.lower() in (".yaml", ".yml", ".json")
    shift = shift_to_set(options.file, options.seed) if is_lesson else None
    options.file = None if shift else options.file
    window = open_window()
    while terminal.host.busy:  # A session is being opened, which may have seats.
        await asyncio.sleep(0.05)
    if not (options.file or shift):
        membership.hosting.limit_trainees()
    membership.hosting.open(port, options.code)
    if shift and (classroom := membership.hosting.classroom):
        classroom.instruct(shift)
    if window in terminal.windows:
        strip_of(window).show_board()
