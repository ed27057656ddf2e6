"""A program that works the system under test: a line of JSON goes to it, and one comes back."""

import asyncio
import json
import os
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, suppress
from itertools import count
from typing import Final

from engine.basics.errors import InputError, message
from engine.basics.why import phrase
from engine.certification.prompts import Abandoned, Belief, CaseSkipped, Prompt

ANSWER_SECONDS = 45  # A logon may be answered only once it is through.
_ENDING_SECONDS: Final = 5
_LONGEST_LINE: Final = 1 << 20


class Driver:
    is_person = False

    def __init__(self, process: asyncio.subprocess.Process) -> None:
        self._process, self._numbers = process, count(1)
        self._answers: asyncio.Queue[Belief | None] = asyncio.Queue()  # None at their end

    async def ask(self, prompt: Prompt) -> Belief:
        assert self._process.stdin
        number = next(self._numbers)
        self._process.stdin.write(json.dumps({"n": number} | prompt.for_driver()).encode() + b"\n")
        try:
            async with asyncio.timeout(ANSWER_SECONDS):
                while (answer := await self._answers.get()) and answer["n"] != number:
                    pass
        except TimeoutError:
            cause = phrase(
                "The driver gave no answer within {seconds} seconds.", seconds=ANSWER_SECONDS
            )
            raise Abandoned(cause) from None
        if not answer:
            raise Abandoned(phrase("The driver has ended."))
        if answer.get("skip"):
            raise CaseSkipped
        return answer

    async def end(self) -> int | None:
        """Closes its input. Returns its exit status, unless it goes on for long."""
        assert self._process.stdin
        if not self._process.stdin.is_closing():
            self._process.stdin.close()
            for _ in range(
                100 * _ENDING_SECONDS
            ):  # `wait` would wait for its children's pipes too.
                if self._process.returncode is None:
                    await asyncio.sleep(0.01)
        return self._process.returncode

    async def listen(self) -> None:
        """All the time, and past whatever is no answer: an engine may log to its output."""
        assert self._process.stdout
        while not self._process.stdout.at_eof():
            with suppress(ValueError, RecursionError):
                answer = json.loads(await self._process.stdout.readline(), parse_float=str)
                if isinstance(answer, dict) and "n" in answer:
                    self._answers.put_nowait(answer)
        self._answers.put_nowait(None)


@asynccontextmanager
async def driving(command: Sequence[str], port: int, desk: str) -> AsyncIterator[Driver]:
    """Raises InputError if the command cannot be started."""
    told = {"KITAHAMA_FIX_PORT": str(port), "KITAHAMA_DESK": desk}
    pipe = asyncio.subprocess.PIPE
    try:
        process = await asyncio.create_subprocess_exec(
            *command, stdin=pipe, stdout=pipe, env=os.environ | told, limit=_LONGEST_LINE
        )
    except OSError as error:
        cause = message("cannot be started: {cause}", cause=error.strerror)
        raise InputError(cause, field=command[0]) from None
    driver = Driver(process)
    listening = asyncio.create_task(driver.listen())
    try:
        yield driver
    finally:
        await driver.end()
        with suppress(ProcessLookupError):
            process.kill()
        listening.cancel()
        process._transport.close()  # type: ignore[attr-defined]  # asyncio has no other way.
