"""A seat that does its worst to the benchmark's own host, until it is ended or two minutes pass."""

import asyncio
import json
import sys
from contextlib import suppress
from itertools import count, cycle

from websockets.asyncio.client import connect
from websockets.exceptions import WebSocketException

from engine.classroom.wire import PROTOCOL, Hello
from engine.host.ports import LOOPBACK
from terminal import __version__

NK = "NK225F-202703"
COSTLY = [
    ("previous_session", [NK]),
    ("depth_since", [NK, None]),
    ("listed_contracts", ["NK225E"]),
    ("market_report", [None]),
    ("completions", ["NK225E-202703-"]),
    ("product_board", []),
]


def messages(desk):
    for number, (view, arguments) in zip(count(1), cycle(COSTLY)):
        side = ("buy", "sell")[number % 2]
        yield {
            "kind": "ask",
            "number": number % 900,
            "view": view,
            "arguments": arguments,
            "standing": True,
        }
        yield {
            "kind": "send",
            "number": number,
            "command": ["order", [desk, f"w{number}", NK, side, 1, None]],
        }
        yield {"kind": "subscribe", "symbols": [f"NK225E-2027{number % 12 + 1:02}"]}
        yield {"kind": "write", "to": [""], "text": "x" * 100}


async def flood(port, code, pause):
    hello = Hello(protocol=PROTOCOL, version=__version__, code=code, token="w" * 32, name="worst")
    async with connect(f"ws://{LOOPBACK}:{port}", proxy=None, max_size=None) as socket:
        await socket.send(hello.model_dump_json())
        while not (state := json.loads(await socket.recv()).get("state")):
            pass

        async def read():
            async for _ in socket:
                pass

        reading = asyncio.create_task(read())
        try:
            for _, message in zip(range(4000), messages(state[1]), strict=False):
                await socket.send(json.dumps(message))
                await asyncio.sleep(pause)
        finally:
            reading.cancel()


async def main(port, code):
    """By turns just within the limits, and as fast as it can."""
    with suppress(TimeoutError):
        async with asyncio.timeout(120):
            for pause in cycle((0, 0.002)):
                with suppress(OSError, WebSocketException):
                    await flood(port, code, pause)
                await asyncio.sleep(0.05)


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
