"""`kitahama certify`."""

import asyncio
import sys
from argparse import Namespace
from contextlib import AsyncExitStack, ExitStack, closing, suppress
from pathlib import Path
from socket import socket
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Final, get_args

from engine.basics.errors import InputError, message
from engine.basics.text import plain, printable
from engine.certification.driver import driving
from engine.certification.programme import CaseRow, Certification
from engine.certification.prompts import (
    QUESTIONS,
    Abandoned,
    Belief,
    BelievedStatus,
    CaseSkipped,
    Operator,
    Prompt,
)
from engine.certification.suite import SuiteCase, read_suite, suite_path
from engine.evidence.writing import check_name
from engine.fix.acceptor import Acceptor
from engine.fix.dialect import USUAL_PORT
from engine.host import Host
from engine.host.ports import LOOPBACK, listening
from engine.recording import SUFFIX
from engine.scenario.report import junit, tallied
from resources import FOLDER
from terminal.cli import console
from terminal.cli.interruption import Interruption, Stopped
from terminal.cli.reporting import evidence_in, head_of, write_reports
from terminal.cli.run import check_junit_path, write_junit

_WORDS: Final = {"passed": "PASS", "failed": "FAIL", "not_run": "NOT RUN"}
_STATE: Final = ("status", "filled", "open", "average")
_STATUSES: Final = get_args(BelievedStatus)
_WATCH_SECONDS: Final = 0.05


class Person:
    """At the console."""

    is_person = True

    def __init__(self, desk: str) -> None:
        self._desk, self._lines = desk, asyncio.Queue[str | None]()
        # A thread of its own, since nothing can interrupt a read of the console.
        Thread(target=self._read, args=(asyncio.get_running_loop(),), daemon=True).start()

    def _read(self, loop: asyncio.AbstractEventLoop) -> None:
        with suppress(RuntimeError):  # The run has ended.
            with suppress(OSError, AttributeError), open(0, "rb", 0, closefd=False) as typed:
                for line in typed:
                    loop.call_soon_threadsafe(self._lines.put_nowait, line.decode(errors="replace"))
            loop.call_soon_threadsafe(self._lines.put_nowait, None)

    async def ask(self, prompt: Prompt) -> Belief:
        _tell("  > " + " ".join(map(str, prompt.for_person(self._desk))))
        fields = _STATE if prompt.action == "state" else ("net",)
        while True:
            if prompt.action == "state":
                _tell(
                    f"    Type its status ({', '.join(_STATUSES)}), the lots filled, the lots open"
                )
                _tell("    and any average price, such as: open 2 3 65010")
            if (line := await self._lines.get()) is None or line.strip() == "quit":
                raise Abandoned
            if (words := plain(line).lower().split()) == ["skip"]:
                raise CaseSkipped
            is_state = len(words) in (3, 4) and words[0] in _STATUSES
            is_whole = is_state if prompt.action == "state" else len(words) == 1
            if prompt.action in QUESTIONS and is_whole:
                return dict(zip(fields, [*words, None], strict=False))


def _python() -> Path:
    """In the Windows package, this process is the launcher, and Python lies beside it."""
    running = Path(sys.executable)
    return running.with_name("python.exe") if running.stem.lower() == "kitahama" else running


def certify(options: Namespace) -> int:
    suite = read_suite(suite_path(options.suite))
    cases = suite.chosen(options.only) if options.only else suite.cases
    _check_files(options)
    if options.example:
        if options.command:
            cause = message("has a driver of its own, so it takes no command")
            raise InputError(cause, field="--example")
        options.command = [str(_python()), str(FOLDER / "certification" / "order_system.py")]
    host, heading = Host(), head_of(options)
    if options.command and not heading.system:
        heading = heading._replace(system=" ".join(options.command)[:500])
    certification = Certification(host, suite, options.desk or suite.market.rules.desks[0], heading)
    usual = 0 if options.command else USUAL_PORT
    with ExitStack() as stack, Interruption() as interruption:
        port = usual if options.fix_port is None else options.fix_port
        bound = stack.enter_context(listening(LOOPBACK, port))
        path = options.save or Path(stack.enter_context(TemporaryDirectory()), f"certify{SUFFIX}")
        host.load(certification.simulation, setup=suite.market.setup)
        recording = stack.enter_context(closing(host.record(path)))
        with interruption.deferred():
            asyncio.run(_run(host, certification, cases, bound, options.command, interruption))
            recording.journal.flush()
            recording.journal.check()
            evidence = evidence_in(recording.store, suite.market.title)
            tally = evidence.tally
            outcome = tallied(suite.market.path, suite.market.title, "", tally, {})
            if options.junit:
                write_junit(options.junit, junit([outcome]))
            write_reports(options.report, [evidence])
            _tell(f"{suite.market.title}: {outcome.summary.removeprefix(', ')}.")
            _tell(" ".join(suite.scope))
            _tell("Certified." if tally.result == "passed" else "Not certified.")
    results = {case.title: case.result for case in tally.cases}
    return int(any(results[case.heading] != "passed" for case in cases))


def _check_files(options: Namespace) -> None:
    """Before anyone is prompted."""
    paths = [path.resolve() for path in (options.save, options.junit, *options.report) if path]
    if len(set(paths)) < len(paths):
        raise InputError(message("--save, --junit and --report must name different files"))
    if options.save and options.save.exists():
        cause = message("exists already, and a session is never overwritten")
        raise InputError(cause, options.save)
    if options.junit:
        check_junit_path(options.junit, None)
    for path in options.report:
        check_name(path)


async def _run(
    host: Host,
    certification: Certification,
    cases: list[SuiteCase],
    bound: socket,
    command: list[str],
    interruption: Interruption,
) -> None:
    port, desk = bound.getsockname()[1], certification.desk
    async with AsyncExitStack() as stack:
        host.stage(certification)
        acceptor = Acceptor(host)
        stack.push_async_callback(acceptor.close)
        await acceptor.listen(bound)
        stack.callback(asyncio.create_task(host.run()).cancel)
        if command:
            operator: Operator = await stack.enter_async_context(driving(command, port, desk))
        else:
            _tell(f"The port is {LOOPBACK}:{port}. Do as each prompt says, in your own system.")
            _tell("Type skip to leave a case not run, or quit to end.")
            operator = Person(desk)
        stack.callback(acceptor.shut)  # so that a driver's going is no error of its system's
        run = asyncio.create_task(certification.run(acceptor, operator, cases, _tell_result))
        with suppress(Stopped):  # The report is written all the same.
            while not run.done():
                interruption.check()
                await asyncio.wait([run], timeout=_WATCH_SECONDS)
        run.cancel()
        with suppress(asyncio.CancelledError):
            await run


def _tell_result(row: CaseRow) -> None:
    _tell(f"{_WORDS[row.result]:<8}{row.case.heading}")
    if row.cause:
        _tell(f"        asked:    {' '.join(map(str, row.asked))}")
        _tell(f"        happened: {row.cause}")


def _tell(text: str) -> None:
    console.say(printable(text), sys.stdout)
    console.flush()
