"""What every kind of connection promises."""

import asyncio

import pytest

from engine.basics.prices import units
from engine.gateway import SUPERVISOR, Host
from engine.gateway.staging import staging
from engine.messages import commands
from engine.messages.events import Accepted, Traded
from engine.views.quotes import quote
from tests.kit import NK, order, setup


@pytest.fixture
def play():
    """`play(script)` awaits `script(connect)` beside a running host with a paused clock."""

    def run(script):
        async def main():
            host = Host()
            host.start(setup(seed=7))
            host.paused = True
            clock = asyncio.create_task(host.run())

            async def connect(desk):
                return host.connect(desk)

            async with asyncio.timeout(60):
                await script(connect)
            clock.cancel()

        loop = asyncio.new_event_loop()
        try:
            loop.run_until_complete(main())
        finally:
            loop.close()

    return run


def test_sending_gives_the_commands_own_events_and_history_has_them(play):
    async def script(connect):
        alpha, bravo = await connect("ALPHA"), await connect("BRAVO")
        await bravo.send(order("BRAVO", "s", "sell", 2, 65010))
        events = await alpha.send(order("ALPHA", "b", "buy", 1, 65010))
        assert [type(event) for event in events] == [Accepted, Traded]
        assert alpha.history() == events
        seen = await alpha.ask(quote, NK)
        assert (seen.last, seen.ask, seen.bid) == (units(65010), units(65010), None)

    play(script)


@pytest.mark.parametrize(
    "command",
    [order("BRAVO", "b", "buy", 1, 65000), commands.Suspend(NK), commands.SetMood("volatile")],
    ids=lambda command: type(command).__name__,
)
def test_a_desk_cannot_act_for_another_or_as_the_supervisor(play, command):
    async def script(connect):
        alpha, supervisor = await connect("ALPHA"), await connect(SUPERVISOR)
        (rejected,) = await alpha.send(command)
        assert rejected.reason == "not_permitted"
        seen = await supervisor.ask(quote, NK)
        assert (seen.phase, seen.bid, supervisor.history()) == ("regular", None, [])

    play(script)


def test_the_clock_and_the_seed_are_the_supervisors(play):
    async def script(connect):
        alpha, supervisor = await connect("ALPHA"), await connect(SUPERVISOR)
        alpha.set_clock(speed=60)
        assert await alpha.ask(staging) is None
        assert alpha.status.speed == 1
        supervisor.set_clock(speed=10)
        assert (await supervisor.ask(staging)).seed == 7
        assert supervisor.status.speed == 10

    play(script)
