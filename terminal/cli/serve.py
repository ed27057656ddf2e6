"""`kitahama serve`: an exchange in real time, with ports and no screen."""

import asyncio
import gc
import json
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AsyncExitStack, ExitStack, contextmanager, suppress
from dataclasses import replace
from datetime import datetime, time
from pathlib import Path
from secrets import randbelow
from socket import socket
from typing import Final

from engine.basics.clock import JST, at
from engine.basics.errors import InputError
from engine.classroom.lessons import shift_to_set
from engine.classroom.seating import SEEDS, limit_desks, with_desks
from engine.classroom.server import Classroom
from engine.classroom.wire import MOST_SEATS, SetLesson
from engine.exchange.builtin import LATEST_CROWD, RUN_UP, built_in_setup, first_sight
from engine.exchange.opening import Setup
from engine.files.bars import ONLY_THE_THIRD
from engine.fix.acceptor import Acceptor
from engine.fix.session import PortOptions
from engine.host import Host
from engine.host.ports import listening, made_up_code, password
from engine.messages.commands import SetMood
from engine.recording import SUFFIX, Recording, Store
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.scenario.player import Player, set_up
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import read_scenario
from engine.scenario.report import describe_failure
from engine.simulation.simulation import Simulation
from terminal import __version__
from terminal.cli import console
from terminal.cli.control import control
from terminal.cli.interruption import Interruption, Stopped
from terminal.cli.teach import teach

_PORTS: Final = ("class_port", "fix_port")  # as in the options and in the line of JSON
_WATCH_SECONDS: Final = 0.05


def serve(options: Namespace) -> int:
    """A signal is the usual way to end it."""
    with suppress(Stopped), ExitStack() as closing, Interruption() as interruption:
        # The ports come first, so that one in use leaves no file behind.
        sockets = {
            name: closing.enter_context(listening(options.listen, port))
            for name in _PORTS
            if (port := getattr(options, name, None)) is not None
        }
        host = Host()
        closing.enter_context(_closing_recording(host))
        with interruption.deferred():
            shift = _open_market(host, options, interruption)
            if caveat := host.simulation.market.rules.holiday_caveat(host.status.now.date()):
                console.complain(str(caveat))
            asyncio.run(_run(host, sockets, options, interruption, shift))
    return 0


async def _run(
    host: Host,
    sockets: dict[str, socket],
    options: Namespace,
    interruption: Interruption,
    shift: SetLesson | None,
) -> None:
    code, supervisor_code = options.code or made_up_code(), made_up_code(12)
    ports = dict.fromkeys(_PORTS) | {name: open.getsockname()[1] for name, open in sockets.items()}
    async with AsyncExitStack() as closing:
        classroom = None
        if seats := sockets.get("class_port"):
            classroom = Classroom(host, __version__, code, supervisor_code)
            closing.push_async_callback(classroom.close)
            teach(classroom, shift, options)
            await classroom.listen(seats)
        host.set_clock(options.paused, options.speed)
        if fix := sockets.get("fix_port"):
            acceptor = Acceptor(
                host, password(options.listen, options.code, code), PortOptions.of(options)
            )
            closing.push_async_callback(acceptor.close)
            await acceptor.listen(fix)
            if classroom:
                acceptor.guard = classroom.fix
                classroom.teaching.on_fix_change = acceptor.review

        gc.freeze()  # Searching all that start-up made for garbage would delay an answer.
        closing.callback(gc.unfreeze)
        closing.callback(asyncio.create_task(host.run()).cancel)
        ready = ports | {"code": code, "supervisor_code": supervisor_code}
        console.say(json.dumps(ready), sys.stdout)
        console.flush()
        controlled = asyncio.create_task(control(host)) if options.control else asyncio.Future()
        closing.callback(controlled.cancel)
        await _watch(host, interruption, controlled)


async def _watch(host: Host, interruption: Interruption, controlled: asyncio.Future[None]) -> None:
    """Until a signal comes, or the controlling input ends."""
    was_failing = False
    with suppress(Stopped):
        while not controlled.done():
            interruption.check()
            failure = host.recording and host.recording.journal.failure
            if failure and not was_failing:
                console.complain(str(failure))
            was_failing = bool(failure)
            await asyncio.sleep(_WATCH_SECONDS)
        controlled.result()


@contextmanager
def _closing_recording(host: Host) -> Iterator[None]:
    try:
        with suppress(Stopped):
            yield
    except BaseException:
        if host.recording:
            host.recording.abandon()
        raise
    if host.recording:
        host.recording.close()


def _open_market(host: Host, options: Namespace, interruption: Interruption) -> SetLesson | None:
    """Returns the shift to hold for the class, if the file is one."""
    file, save = options.file, options.save
    is_session = file and file.suffix == SUFFIX
    if is_session and save and save.resolve() == file.resolve():
        save = None
    if save and save.is_file() and save.stat().st_size:
        raise InputError(f"exists already. To go on with a session: kitahama serve {save}", save)
    if is_session:
        _go_on(host, options, save)
    elif file and options.class_port is not None and (shift := shift_to_set(file, options.seed)):
        _refuse(options, "cannot be changed in a shift", "start", "rules", "crowd", "crowd_model")
        rules = with_desks(load_rulebook(), MOST_SEATS + 1)
        start = first_sight(rules, datetime.now(JST).date())
        host.start(replace(built_in_setup(rules, start, 0), crowd="off"), rules)  # until it is set
        return shift
    elif file:
        _play(host, options, interruption)
    else:
        _open_built_in(host, options)
    return None


def _refuse(options: Namespace, cause: str, *names: str) -> None:
    for name in names:
        if getattr(options, name) is not None:
            raise InputError(cause, field=f"--{name.replace('_', '-')}")


def _go_on(host: Host, options: Namespace, save: Path | None) -> None:
    _refuse(
        options, "cannot be changed in a saved session", "start", "seed", "rules", "crowd_model"
    )
    if save:
        with Store(options.file) as original:
            original.copy(save, automatic=False, until=None)
    host.resume(Recording.open(save or options.file))
    if options.crowd not in (None, host.simulation.state.crowd.mood):
        host.simulation.submit(SetMood(options.crowd))


def _play(host: Host, options: Namespace, interruption: Interruption) -> None:
    """An expectation that is not met is reported, and the market is served all the same."""
    scenario = read_scenario(options.file)
    if setup := scenario.setup:
        start = _moment(options.start, setup.start)
        seed = setup.seed if options.seed is None else options.seed
        setup = replace(setup, start=start, seed=seed, crowd=options.crowd or setup.crowd)
        if setup.bars and options.crowd_model != setup.crowd_model:
            _refuse(options, ONLY_THE_THIRD, "crowd_model")
        setup = replace(setup, crowd_model=options.crowd_model or setup.crowd_model)
    rules = _seated(load_rulebook(options.rules) if options.rules else scenario.rules, options)
    simulation = set_up(replace(scenario, setup=setup, rules=rules))
    assert setup  # or it could not have been set up
    _load(host, simulation, setup, options.save)
    player, rest = Player(simulation), simulation.at_rest

    def between_commands() -> None:
        rest()
        interruption.check()

    simulation.at_rest = between_commands
    player.begin()
    host.stage(ScenarioProgramme(host, scenario, player, is_new=False))
    host.play_out()
    simulation.at_rest = rest
    for failure in player.failures:
        console.complain(describe_failure(scenario.path, failure))


def _open_built_in(host: Host, options: Namespace) -> None:
    """As the terminal does: by default, just before the latest opening auction."""
    rules = _seated(load_rulebook(options.rules), options)
    start = _moment(options.start, first_sight(rules, datetime.now(JST).date()))
    seeds = 100_000 if options.class_port is None else SEEDS
    seed = randbelow(seeds) if options.seed is None else options.seed
    model = options.crowd_model or LATEST_CROWD
    setup = built_in_setup(rules, start if options.start else start - RUN_UP, seed, model)
    setup = replace(setup, crowd=options.crowd or setup.crowd)
    _load(host, Simulation.set_up(setup, rules), setup, options.save)
    host.simulation.begin()
    host.simulation.run_until(start)
    host.publish()
    if options.class_port is not None:
        limit_desks(host)


def _seated(rules: Rulebook, options: Namespace) -> Rulebook:
    return rules if options.class_port is None else with_desks(rules, MOST_SEATS)


def _moment(given: datetime | time | None, usual: datetime) -> datetime:
    return at(usual.date(), given) if isinstance(given, time) else given or usual


def _load(host: Host, simulation: Simulation, setup: Setup, save: Path | None) -> None:
    host.load(simulation, setup=setup)
    if save:
        host.record(save)
