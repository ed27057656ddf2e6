"""A seat's ids are its own, and nothing of another desk reaches it."""

from decimal import Decimal

from engine.classroom import line
from engine.classroom.shows import shown
from engine.host import SUPERVISOR
from engine.messages import commands
from engine.messages.commands import Cancel, GiveUp, JnetOrder, TakeUp
from engine.messages.events import GiveUpChanged, Traded
from engine.views.depth import depth
from engine.views.desk import free_id, jnet_mismatch, lots_ahead
from engine.views.forecast import forecast
from engine.views.held import held_orders
from engine.views.quotes import tape
from tests.classroom import in_a_room, paused_host, room, run
from tests.kit import NK, hold, only, order
from tests.views import questions


def jnet(by, id, side, to, qty=10, **rest):
    return JnetOrder(by, id, NK, side, qty, Decimal(65000), to, **rest)


@in_a_room
async def test_two_desks_use_one_id_and_each_reaches_only_its_own(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    await alpha.send(order("ALPHA", "x", "buy", 1, 65000))
    wanted = order("BRAVO", "x", "buy", 2, 65000)
    assert (await bravo.ask(forecast, wanted)).warning is None
    (accepted,) = await bravo.send(wanted)
    assert accepted.order == wanted
    assert [(own.id, own.remaining) for own in (await bravo.ask(depth, NK)).own] == [("x", 2)]
    assert (await alpha.ask(lots_ahead, "x"), await bravo.ask(lots_ahead, "x")) == (0, 1)
    (again,) = await bravo.send(wanted)
    assert (again.reason, again.id, again.sent) == ("duplicate_id", "x", wanted)
    assert again.why.figures == {"id": "x"}
    (record,) = await bravo.ask(shown, "open_orders", (("by", "BRAVO"),))
    assert (record["id"], record["price"]) == ("x", Decimal(65000))
    (cancelled,) = await bravo.send(Cancel("BRAVO", "x"))
    assert (cancelled.id, cancelled.qty) == ("x", 2)
    assert (await alpha.ask(depth, NK)).own[0].id == "x"


@in_a_room
async def test_anothers_id_is_answered_as_one_that_nobody_has(room):
    alpha, bravo, charlie = [await room.connect(d) for d in ("ALPHA", "BRAVO", "CHARLIE")]
    await alpha.send(jnet("ALPHA", "C1", "buy", "BRAVO"))
    await bravo.send(order("BRAVO", "C1", "buy", 1, 65000))
    for kind in (Cancel, commands.Refuse, TakeUp, commands.Withdraw):
        (unused,) = await charlie.send(kind("CHARLIE", "none"))
        for id in ("C1", "BRAVO:C1"):
            (used,) = await charlie.send(kind("CHARLIE", id))
            assert str(used.why) == str(unused.why).replace("none", id)
    assert await charlie.ask(free_id, 1) is None


@in_a_room
async def test_what_is_received_keeps_its_name_unless_that_is_in_use(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    await bravo.send(order("BRAVO", "j", "buy", 1, 64000))
    await alpha.send(jnet("ALPHA", "j", "buy", "BRAVO"))
    await bravo.send(jnet("BRAVO", "slip", "sell", "ALPHA", qty=11))
    miss = await bravo.ask(jnet_mismatch, "ALPHA:j")
    assert (miss.id, miss.other) == ("ALPHA:j", "slip")
    (trade,) = only(Traded, await bravo.send(jnet("BRAVO", "k", "sell", "ALPHA")))
    assert (trade.buy, trade.sell) == ("ALPHA:j", "k")
    seen = (await alpha.ask(tape, NK))[0].trade
    assert (seen.buy, seen.sell) == ("j", "k")

    for id, known_as in (("g", "g"), ("k", "ALPHA:k")):
        # ALPHA has received BRAVO's `k`, and may still use that id itself.
        await alpha.send(GiveUp("ALPHA", id, trade.trade, "buy", "BRAVO", "C-1", 5))
        (taken,) = await bravo.send(TakeUp("BRAVO", known_as))
        assert (taken.id, taken.status) == (known_as, "taken_up")


@in_a_room
async def test_no_seat_can_take_the_id_of_anothers_automatic_give_up(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    await bravo.send(order("BRAVO", "a/T1", "sell", 1, 65000))
    events = await alpha.send(order("ALPHA", "a", "buy", 1, 65000, give_up_to="CHARLIE"))
    assert [change.id for change in only(GiveUpChanged, events)] == ["a/T1"]


@in_a_room
async def test_a_refusal_does_not_quote_the_other_desks_position(room):
    alpha, bravo, charlie = [await room.connect(d) for d in ("ALPHA", "BRAVO", "CHARLIE")]
    supervisor = await room.connect(SUPERVISOR)
    await charlie.send(order("CHARLIE", "s", "sell", 79, 65000))
    await alpha.send(order("ALPHA", "a", "buy", 2, 65000))
    await bravo.send(order("BRAVO", "b", "buy", 77, 65000))
    await supervisor.send(commands.Clock(room.host.status.now.replace(day=22)))
    await supervisor.send(commands.Restrict("NK225F", position_limit=78))
    await alpha.send(commands.Transfer("ALPHA", "t", NK, "BRAVO"))
    (refused,) = await bravo.send(commands.TakeUp("BRAVO", "t"))
    assert refused.reason == "position_limit" and refused not in alpha.history()
    await charlie.send(order("CHARLIE", "c", "buy", 1, 65000))
    await alpha.send(order("ALPHA", "s", "sell", 1, 65000))
    (refused,) = await bravo.send(commands.TakeUp("BRAVO", "t"))
    assert (refused.reason, refused.why.figures) == ("no_position", {"other": "ALPHA"})


@in_a_room
async def test_a_script_sees_only_its_own_desk(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    await bravo.send(order("BRAVO", "s", "sell", 1, 65000))
    await alpha.send(order("ALPHA", "b", "buy", 1, 65000))
    (record,) = await alpha.ask(shown, "position", (("by", "BRAVO"), ("symbol", NK)))
    assert record["reason"] == "not_permitted"
    assert {record["participant"] for record in await alpha.ask(shown, "ranking", ())} == {"ALPHA"}


def test_every_view_travels_whole_and_no_secret_is_on_the_wire(monkeypatch):
    seed, sent, broadcast = 987_654_321, [], line.broadcast

    def tap(sockets, text):
        sent.append(text)
        broadcast(sockets, text)

    async def main():
        async with room(paused_host(seed=seed, crowd="normal")) as made:
            host, alpha = made.host, await made.connect("ALPHA")
            host.simulation.run_until(host.status.now.replace(second=5))
            secret = {"account": "customer", "customer": "SECRET-CUSTOMER"}
            bravo, charlie = host.connect("BRAVO"), host.connect("CHARLIE")
            bravo.send(order("BRAVO", "SECRET-1", "buy", 3, None, give_up_to="CHARLIE", **secret))
            bravo.send(order("BRAVO", "SECRET-2", "sell", 1, 65001, **secret))
            bravo.send(order("BRAVO", "SECRET-3", "sell", 1, 66000, **secret))
            bravo.send(jnet("BRAVO", "SECRET-4", "buy", "CHARLIE", **secret))
            charlie.send(jnet("CHARLIE", "SECRET-5", "sell", "BRAVO"))
            bravo.send(jnet("BRAVO", "named", "buy", "ALPHA", **secret))
            await alpha.send(command := order("ALPHA", "a", "buy", 1, None))
            alpha.client.rules = host.simulation.market.rules  # so that products are equal
            here = host.connect("ALPHA")
            for view, arguments in questions(host.simulation.market, command):
                answer = await alpha.ask(view, *arguments)
                if view is not free_id:
                    assert answer == here.look(view, *arguments), view.name
            assert alpha.history() == here.history()

    monkeypatch.setattr(line, "broadcast", tap)
    run(main())
    text = "".join(sent)
    assert "named" in text
    assert "SECRET" not in text
    assert str(seed) not in text


@in_a_room
async def test_a_seats_bracket_names_its_own_orders_though_another_desk_has_their_ids(room):
    alpha, bravo = await room.connect("ALPHA"), await room.connect("BRAVO")
    for id in ("in", "out", "stop"):
        await bravo.send(order("BRAVO", id, "sell", 1, 66000))
    await alpha.send(order("ALPHA", "in", "buy", 1, 65000))
    (held,) = await alpha.send(hold("out", "sell", 1, 65100, after="in"))
    await alpha.send(hold("stop", "sell", 1, None, trigger=64900, after="in"))
    (tied,) = await alpha.send(commands.Oco("ALPHA", "out", "stop"))
    assert (held.order.after, held.why.figures["id"], tied.other) == ("in", "in", "stop")
    rows = await alpha.ask(held_orders, NK)
    assert (rows[0].id, rows[0].after, rows[0].other) == ("out", "in", "stop")
    assert await bravo.ask(held_orders, NK) == ()
    assert len(await bravo.send(order("BRAVO", "hit", "sell", 1, 65000))) == 2
    (cancelled,) = await alpha.send(Cancel("ALPHA", "stop"))
    assert [row.id for row in await alpha.ask(held_orders, NK)] == [] and cancelled.id == "stop"
