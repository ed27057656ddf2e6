"""What every kind of connection promises."""

import pytest

from engine.basics.prices import units
from engine.host import SUPERVISOR
from engine.host.staging import staging
from engine.messages import commands
from engine.messages.events import Accepted, Traded
from engine.views.depth import depth
from engine.views.quotes import quote
from tests.classroom import Ear, eventually, room, run
from tests.kit import NK, order


@pytest.fixture(params=["local", "remote"])
def play(request):
    """`play(script)` awaits `script(connect)` beside a running host with a paused clock."""

    async def main(script):
        async with room() as made:

            async def connect_locally(desk):
                return made.host.connect(desk)

            await script(made.connect if request.param == "remote" else connect_locally)

    return lambda script: run(main(script))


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


def test_a_look_follows_the_market_and_shows_only_the_desks_own_orders(play):
    async def script(connect):
        alpha, bravo = await connect("ALPHA"), await connect("BRAVO")
        await eventually(lambda: alpha.look(depth, NK))
        await bravo.send(order("BRAVO", "b", "buy", 3, 65000))
        await alpha.send(order("ALPHA", "a", "buy", 2, 65000))
        await eventually(lambda: alpha.look(depth, symbol=NK).own)
        seen = alpha.look(depth, NK)
        assert seen.bids == ((units(65000), 5, 2),)
        assert seen.own == (("a", "buy", units(65000), 2, 3),)
        assert seen.quote.product is alpha.rules.products["NK225F"]

    play(script)


def test_a_resting_order_hears_of_its_fill_and_not_of_the_other_side(play):
    async def script(connect):
        alpha, bravo = await connect("ALPHA"), await connect("BRAVO")
        await alpha.send(order("ALPHA", "a", "sell", 1, 65000))
        ear = Ear(alpha)
        await bravo.send(order("BRAVO", "b", "buy", 1, 65000, account="customer", customer="C"))
        (trade,) = await eventually(lambda: ear.events)
        assert (trade.party("sell"), trade.party("buy")) == (("ALPHA", "own", "a"), ("", "", ""))

    play(script)


def test_the_crowd_quotes_what_is_subscribed_to(play):
    async def script(connect):
        alpha, supervisor = await connect("ALPHA"), await connect(SUPERVISOR)
        await supervisor.send(commands.SetMood("normal"))
        far = "NK225F-202712"
        assert (await alpha.ask(quote, far)).bid is None
        alpha.subscribe([far])
        supervisor.set_clock(paused=False, speed=60)
        await eventually(lambda: (seen := alpha.look(quote, far)) and seen.bid)

    play(script)
