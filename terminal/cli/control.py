"""`kitahama serve --control`: a scenario's steps on standard input, each answered on a line."""

import asyncio
import json
import sys
from contextlib import closing, suppress
from pathlib import Path
from threading import Thread
from typing import Final

from engine.basics.errors import InputError
from engine.host import Host
from engine.scenario.awaiting import LivePlayer
from engine.scenario.nodes import parse_nodes
from engine.scenario.reading import Do, Expect, read_step
from engine.scenario.report import describe_failure
from engine.views.records import plain_value
from terminal.cli import console

_ORIGIN: Final = Path("step")
_LONGEST_LINE: Final = 1 << 16  # bytes


async def control(host: Host) -> None:
    """Until the input ends."""
    lines: asyncio.Queue[bytes] = asyncio.Queue()
    Thread(target=_read, args=(asyncio.get_running_loop(), lines), daemon=True).start()
    with closing(LivePlayer(host)) as player:
        player.gives_verdicts = True
        while line := await lines.get():
            if line.strip():
                answer = await _answer(player, line)
                console.say(json.dumps(answer, default=plain_value), sys.stdout)
                console.flush()


def _read(loop: asyncio.AbstractEventLoop, lines: asyncio.Queue[bytes]) -> None:
    """In a thread, as Windows cannot await a pipe; unbuffered, so that it holds no lock at exit."""
    with suppress(RuntimeError):  # The loop may have ended first.
        with suppress(OSError), open(0, "rb", buffering=0, closefd=False) as given:
            for line in given:
                loop.call_soon_threadsafe(lines.put_nowait, line)
        loop.call_soon_threadsafe(lines.put_nowait, b"")


async def _answer(player: LivePlayer, line: bytes) -> dict[str, object]:
    if len(line) > _LONGEST_LINE:
        return {"error": f"a step is at most {_LONGEST_LINE:,} bytes long"}
    try:
        step = read_step(parse_nodes(line.decode("utf-8-sig"), _ORIGIN))
    except UnicodeDecodeError:
        return {"error": "a step must be UTF-8"}
    except InputError as error:
        return {"error": str(error)}
    before = player.latest
    if not await player.play_live(step):
        return {"error": describe_failure(_ORIGIN, player.failures.pop()).strip()}
    is_silent = isinstance(step, Do | Expect) and player.latest is before
    return {"records": [] if is_silent else player.latest}
