"""Orders and their reports."""

from decimal import Decimal

from engine.messages.commands import (
    Amend,
    Bust,
    Cancel,
    Clock,
    DelayAcks,
    FixFault,
    JnetCross,
    JnetOrder,
    OpenAccount,
    Refuse,
    Wait,
)
from tests.fix_client import about, terms, utc
from tests.kit import NK, order, setup

FAR = "NK225F-202706"


def sell(id, qty, price, **rest):
    return order("BRAVO", id, "sell", qty, price, **rest)


def party(name, role):
    return (453, 1), (448, name), (447, "D"), (452, role)


def slow(port):
    port.do(DelayAcks("ALPHA", Decimal(2)))


def arrive(port):
    port.do(Wait(Decimal(2)))


def test_totals_run_over_the_chain_and_the_average_is_not_on_a_tick(port, alpha):
    port.do(sell("a", 1, 65000), sell("b", 2, 65010))
    alpha.order("1", qty=5).has(
        ExecType=0, OrdStatus=0, OrderID="ALPHA:1", LeavesQty=5, CumQty=0, TimeInForce=0,
        TransactTime="20261221-00:00:00.000", TradeDate="20261221",
    )  # fmt: skip
    alpha.receive().has(ExecType="F", OrdStatus=1, LastQty=1, LastPx=65000, LeavesQty=4)
    alpha.replace("2", "1", qty=4, price=65010).has(
        ExecType=5, OrdStatus=1, ClOrdID=2, OrigClOrdID=1, OrderQty=4, LeavesQty=3, CumQty=1
    )
    alpha.receive().has(ClOrdID=2, LastQty=2, CumQty=3, LeavesQty=1, AvgPx="65006.6666666667")
    assert alpha.cancel("3", "1").has(MsgType=9, CxlRejReason=1).Text.startswith("unknown_order")
    alpha.cancel("3", "2").has(ExecType=4, ClOrdID=3, OrigClOrdID=2, LeavesQty=0, CumQty=3)
    alpha.ask("H", **about("1"), OrdStatusReqID="s").has(
        ExecType="I", OrdStatus=4, CumQty=3, OrdStatusReqID="s"
    )
    late = alpha.cancel("4", "3").has(MsgType=9, CxlRejReason=0, CxlRejResponseTo=1, OrdStatus=4)
    assert late.Text.startswith("order_not_open: ")


def test_each_condition_ends_as_it_should(port, alpha):
    port.do(sell("a", 2, 65000))
    alpha.send("D", **terms("fok", qty=3), TimeInForce=4)
    alpha.send("D", **terms("market", qty=3, price=None))
    for id, code, until in (("gfd", None, None), ("gtc", 1, None), ("gtd", 6, "20261222")):
        alpha.send("D", **terms(id), TimeInForce=code, ExpireDate=until)
    told = [(r.ClOrdID, r.ExecType, r.TimeInForce) for r in alpha.all()]
    assert told == [
        ("fok", "0", "4"), ("fok", "4", "4"),
        ("market", "0", "3"), ("market", "F", "3"), ("market", "4", "3"),
        ("gfd", "0", "0"), ("gtc", "0", "1"), ("gtd", "0", "6"),
    ]  # fmt: skip
    port.do(Clock(setup("2026-12-21 18:00+09:00").start))
    (lapse,) = alpha.all()
    lapse.has(ClOrdID="gfd", ExecType="C", OrdStatus="C", LeavesQty=0, TradeDate="20261221")
    alpha.order("night").has(TradeDate="20261222", TransactTime="20261221-09:00:00.000")


def test_a_refusal_begins_with_its_code(port, alpha):
    alpha.order("used")
    for wrong, code, reason in (
        ({"Price": 65003}, "off_tick", 99),
        ({"Symbol": "NK225F-190001"}, "unknown_symbol", 1),
        ({"OrderQty": "1.5"}, "invalid_qty", 13),
        ({"OrderQty": 0}, "invalid_qty", 13),
        ({"OrderCapacity": "P", "Account": "C"}, "invalid_value", 99),
        ({"TimeInForce": 6}, "invalid_expiry", 11),
        ({"TimeInForce": 2}, "condition_not_allowed", 11),
        ({"OrdType": 4}, "condition_not_allowed", 11),
        ({"OrdType": "P"}, "condition_not_allowed", 11),
        ({"MaxFloor": 1}, "condition_not_allowed", 11),
        ({"Side": 5}, "condition_not_allowed", 11),
        ({"Price": None}, "invalid_value", 99),
        ({"OrdType": 1}, "invalid_value", 99),
        ({"ExDestination": "XTKS"}, "invalid_value", 99),
        ({"ExDestination": "JNET"}, "unknown_participant", 99),
    ):
        told = alpha.order("1", **wrong).has(ExecType=8, OrdStatus=8, OrdRejReason=reason)
        assert told.has(LeavesQty=0).Text.startswith(f"{code}: ")
    for wrong in ({"Side": 2}, {"TimeInForce": 1}, {"Account": "C"}, {"Price": 65003}):
        alpha.replace("2", "used", **wrong).has(MsgType=9, CxlRejResponseTo=2, OrdStatus=0)
    alpha.cancel("2", "never").has(MsgType=9, OrderID="NONE", CxlRejReason=1, OrdStatus=8)
    alpha.cancel("used", "used").has(MsgType=9, CxlRejReason=6)
    alpha.ask("H", **about("never")).has(ExecType="I", OrdStatus=8, OrdRejReason=5)
    alpha.order("used", PossResend="Y").has(ExecType="I", OrdStatus=0)
    assert list(port.host.simulation.market.orders) == ["ALPHA:used"]


def test_a_duplicate_is_rejected_and_the_first_order_is_told_as_it_stands(port, alpha):
    alpha.order("1", qty=3)
    port.do(sell("a", 1, 65000))
    alpha.all()
    alpha.order("1", qty=9).has(
        ExecType=8, OrdRejReason=6, OrdStatus=1, OrderID="ALPHA:1", OrderQty=3, LeavesQty=2
    )


def test_the_capacity_and_a_party_say_whose_order_it_is(port, alpha):
    alpha.order("agency", OrderCapacity="A").has(ExecType=0, OrderCapacity="A")
    alpha.order("party", 1, 1, 65000, *party("C-1", 3)).has(Account="C-1", OrderCapacity="A")
    alpha.order("own", OrderCapacity="P").has(ExecType=0, OrderCapacity="P")
    alpha.order("x", 1, 1, 65000, *party("C-1", 3), OrderCapacity="P").has(ExecType=8)
    alpha.order("x", 1, 1, 65000, *party("C-1", 3), Account="C-2").has(ExecType=8)
    alpha.replace("x", "own", OrderCapacity="A").has(MsgType=9)
    accounts = [order.account for order in port.host.simulation.market.orders.values()]
    assert accounts == ["customer", "customer:C-1", "own"]


def test_every_report_of_an_order_goes_back_by_its_route(port):
    alpha = port.log_on(SenderSubID="GATE")
    alpha.order("1", OnBehalfOfCompID="FUND").has(DeliverToCompID="FUND", TargetSubID="GATE")
    port.do(sell("a", 1, 65000))
    alpha.receive().has(ExecType="F", DeliverToCompID="FUND")
    alpha.order("2", SenderSubID="T7").has(TargetSubID="T7", DeliverToCompID=None)
    alpha.ask("E", ClOrdID="3", DeliverToCompID="X").has(
        MsgType="j", OnBehalfOfCompID="X", BusinessRejectRefID=3
    )


def test_a_mass_status_tells_each_open_order_and_marks_the_last(port, alpha):
    def statuses(kind=7, **named):
        alpha.send("AF", MassStatusReqID="m", MassStatusReqType=kind, **named)
        return alpha.all()

    statuses()[0].has(ExecType="I", TotNumReports=0, LastRptRequested="Y")
    alpha.order("near"), alpha.order("far", Symbol=FAR), alpha.order("gone")
    alpha.cancel("c", "gone")
    told = [(r.ClOrdID, r.TotNumReports, r.LastRptRequested) for r in statuses()]
    assert told == [("near", "2", "N"), ("far", "2", "Y")]
    assert [r.ClOrdID for r in statuses(1, Symbol=FAR)] == ["far"]
    statuses(2)[0].has(MsgType="j", BusinessRejectRefID="m")


def test_a_lost_line_cancels_its_orders_if_it_asked_and_a_logout_does_not(port):
    orders, alpha = port.host.simulation.market.orders, port.log_on(CancelOnDisconnect="Y")
    alpha.order("1")
    port.do(order("ALPHA", "hand", "buy", 1, 64000))
    alpha.ask("5")
    alpha = port.log_on(number=alpha.number, CancelOnDisconnect="Y")
    assert list(orders) == ["ALPHA:1", "hand"]
    port.do(FixFault("ALPHA", "drop_line"))
    assert list(orders) == ["hand"]
    alpha = port.log_on(number=alpha.number)
    alpha.ask("2", BeginSeqNo=5, EndSeqNo=5).has(ExecType=4, ClOrdID=1)


def test_a_stop_is_held_moved_and_released_under_one_chain(port, alpha):
    def trade(price):
        port.do(sell(f"s{price}", 2, price), order("DELTA", f"b{price}", "buy", 1, price))

    alpha.order("1", price=65100, OrdType=4, StopPx=65020).has(
        ExecType=0, OrdType=4, StopPx=65020, WorkingIndicator="N"
    )
    alpha.replace("2", "1", price=65100).has(MsgType=9)
    alpha.replace("2", "1", price=65100, OrdType=4, StopPx=65050).has(ExecType=5, StopPx=65050)
    alpha.order("far", price=99000, OrdType=4, StopPx=65060).has(ExecType=0)
    alpha.order("market", 2, price=None, OrdType=3, StopPx=64000).has(OrdType=3, TimeInForce=0)
    alpha.cancel("c", "market", side=2).has(ExecType=4)
    trade(65050)
    released, fill = alpha.all()
    released.has(ExecType="D", OrdStatus=0, ClOrdID=2, WorkingIndicator="Y", Text="released")
    fill.has(ExecType="F", OrdStatus=2, LastPx=65050)
    trade(65060)
    alpha.receive().has(ExecType=8, OrdStatus=8, ClOrdID="far", LeavesQty=0)


def test_the_position_effect_reaches_the_account(port, alpha):
    port.do(OpenAccount("ALPHA", "C-1", Decimal(50_000_000)))
    assert alpha.order("1", Account="C-1", PositionEffect="C").Text.startswith("no_position")
    alpha.order("2", Account="C-1", PositionEffect="O").has(ExecType=0, PositionEffect="O")


def test_two_desks_can_use_one_clordid_and_neither_learns_the_other(port, alpha):
    bravo = port.log_on("BRAVO")
    alpha.order("1", Account="C-1").has(ExecType=0, Account="C-1")
    bravo.order("1", side=2).has(ExecType=0, Account=None)
    ours, theirs = alpha.receive(), bravo.receive()
    assert b"BRAVO" not in ours.has(OrdStatus=2, LastLiquidityInd=1).raw
    assert b"ALPHA" not in theirs.has(OrdStatus=2, LastLiquidityInd=2).raw
    trade = port.host.simulation.market.trades["T1"]
    assert (trade.buy_account, trade.sell_account) == ("customer:C-1", "own")


def test_a_fill_that_races_a_replace_has_the_old_id_and_counts_towards_the_total(port, alpha):
    alpha.order("1", qty=10)
    slow(port)
    alpha.send("G", **terms("2", qty=8), OrigClOrdID="1")
    alpha.receive().has(ExecType="E", OrdStatus="E", ClOrdID=2, OrigClOrdID=1, OrderQty=10)
    port.do(sell("a", 3, 65000))
    arrive(port)
    port.do(sell("b", 99, 65000))
    fill, replaced, rest = alpha.all()
    fill.has(ClOrdID=1, OrderQty=10, LeavesQty=7, OrdStatus="E")
    replaced.has(ExecType=5, OrdStatus=1, ClOrdID=2, OrderQty=8, LeavesQty=5)
    rest.has(ClOrdID=2, CumQty=8, OrdStatus=2)


def test_a_replace_below_what_has_been_filled_ends_the_order(port, alpha):
    alpha.order("1", qty=10)
    slow(port)
    alpha.send("G", **terms("2", qty=4), OrigClOrdID="1")
    alpha.all()
    port.do(sell("a", 6, 65000))
    arrive(port)
    alpha.all()[1].has(ExecType=5, OrdStatus=2, ClOrdID=2, OrderQty=6, CumQty=6, LeavesQty=0)
    assert not port.host.simulation.market.orders


def test_a_fill_that_races_a_cancel_makes_it_too_late(port, alpha):
    alpha.order("1")
    slow(port)
    alpha.send("F", **about("2"), OrigClOrdID="1", TransactTime=utc())
    alpha.receive().has(ExecType=6, OrdStatus=6, ClOrdID=2, OrigClOrdID=1, LeavesQty=1)
    port.do(sell("a", 1, 65000))
    arrive(port)
    fill, refusal = alpha.all()
    fill.has(ClOrdID=1, OrdStatus=2)
    refusal.has(MsgType=9, ClOrdID=2, OrigClOrdID=1, OrdStatus=2, CxlRejReason=0)


def test_a_chain_can_be_sent_before_its_first_answer(port, alpha):
    slow(port)
    alpha.send("D", **terms("1"))
    alpha.send("G", **terms("2", qty=2), OrigClOrdID="1")
    alpha.send("F", **about("3"), OrigClOrdID="2", TransactTime=utc())
    alpha.ask("H", **about("1")).has(OrdStatus="A")
    arrive(port)
    assert [(r.ExecType, r.ClOrdID) for r in alpha.all()] == [("0", "1"), ("5", "2"), ("4", "3")]


def test_a_mass_cancel_takes_what_it_names(port, alpha):
    def mass(id, kind, **named):
        alpha.send("q", ClOrdID=id, MassCancelRequestType=kind, TransactTime=utc(), **named)
        return alpha.all()

    alpha.order("near"), alpha.order("offer", 2, 1, 65100), alpha.order("far", Symbol=FAR)
    port.do(order("ALPHA", "hand", "buy", 1, 64000, symbol=FAR), sell("other", 1, 66000))
    report, cancelled = mass("m1", 1, Symbol=NK, Side=1)
    report.has(MsgType="r", ClOrdID="m1", MassCancelResponse=1, TotalAffectedOrders=1)
    cancelled.has(ExecType=4, ClOrdID="near")
    mass("m2", 1, Symbol="X")[0].has(MassCancelResponse=0, MassCancelRejectReason=1)
    mass("m3", 2)[0].has(MassCancelResponse=0, MassCancelRejectReason=0)
    mass("m4", 7)[0].has(MassCancelResponse=7, TotalAffectedOrders=3)
    mass("m5", 7)[0].has(MassCancelResponse=7, TotalAffectedOrders=0)
    assert list(port.host.simulation.market.orders) == ["other"]


def test_a_mass_cancel_in_the_non_cancel_minute_is_refused(open_port):
    alpha = open_port(start="2026-12-21 08:44:30").log_on()
    alpha.order("1")
    report = alpha.ask("q", ClOrdID="m", MassCancelRequestType=7, TransactTime=utc())
    assert report.has(MassCancelResponse=0).Text.startswith("non_cancel_period")
    alpha.receive().has(MsgType=9, ClOrdID="m", OrigClOrdID=1, OrdStatus=0)


def test_jnet_and_give_up(port, alpha):
    parties = (453, 2), (448, "BRAVO"), (452, 17), (448, "CHARLIE"), (452, 14)
    accepted = alpha.order("1", 1, 2, "65000.5", *parties, ExDestination="JNET").has(ExecType=0)
    assert accepted.every("PartyID") == ["BRAVO", "CHARLIE"]
    port.do(JnetOrder("BRAVO", "j", NK, "sell", 2, Decimal("65000.5"), "ALPHA"))
    alpha.receive().has(ExecType="F", LastPx="65000.5", OrdStatus=2)
    assert [given.to for given in port.host.simulation.market.give_ups.values()] == ["CHARLIE"]
    alpha.order("2", 1, 1, 65000, *party("BRAVO", 17), ExDestination="JNET")
    port.do(Refuse("BRAVO", "ALPHA:2"), JnetOrder("BRAVO", "k", NK, "sell", 1, None, "ALPHA"))
    port.do(Cancel("BRAVO", "k"))
    declined, proposed, withdrawn = alpha.all()
    proposed.has(MsgType="AE", TradeReportType=1, Side=1, LastQty=1, PartyID="BRAVO", OrderID="k")
    withdrawn.has(MsgType="AE", TradeReportType=6, Text="jnet: k withdrawn")
    assert declined.has(ExecType=4).Text.startswith("declined: ")
    alpha.order("3", 1, 1, 65000, *party("BRAVO", 17)).has(ExecType=8)


def test_both_sides_hear_of_a_mismatch_and_of_each_give_up(port, alpha):
    charlie = port.log_on("CHARLIE")
    parties = (453, 2), (448, "BRAVO"), (452, 17), (448, "CHARLIE"), (452, 14)
    alpha.order("1", 1, 2, 65000, *parties, ExDestination="JNET")
    port.do(JnetOrder("BRAVO", "j", NK, "sell", 3, Decimal(65000), "ALPHA"))
    (pushed,) = alpha.all()
    text = alpha.ask("H", **about("1")).has(ExecType="I", OrdStatus=0, Text=pushed.Text).Text
    assert text.startswith("mismatch: ") and "quantity" in text
    port.do(Cancel("BRAVO", "j"), JnetOrder("BRAVO", "k", NK, "sell", 2, Decimal(65000), "ALPHA"))
    alpha.receive().has(ExecID="T1-B")
    alpha.ask("H", **about("1")).has(Text="give_up: T1 pending")
    port.do(Refuse("CHARLIE", "ALPHA:1/T1"))
    alpha.receive().has(ExecType="I", ClOrdID=1, Text="give_up: T1 refused")
    asked, refused = charlie.all()
    asked.has(MsgType="AE", TradeReportType=1, TrdMatchID="T1", Side=1, LastQty=2, LastPx=65000)
    refused.has(TradeReportType=3, Text="give_up: T1 refused")
    alpha.ask("H", **about("1")).has(OrdStatus=2, Text="give_up: T1 refused")


def test_a_cancelled_trade_is_taken_off_the_totals(port, alpha):
    port.do(sell("a", 1, 65000), sell("b", 2, 65010))
    alpha.order("1", qty=5, price=65010)
    first, _ = alpha.all()
    port.do(Bust("T1"))
    alpha.receive().has(
        ExecType="H", ExecRefID=first.ExecID, CumQty=2, LeavesQty=2, OrderQty=4, AvgPx=65010
    )
    alpha.replace("2", "1", qty=3, price=65010).has(ClOrdID=2, LeavesQty=1)


def test_a_spread_is_filled_once_and_names_its_legs(port, alpha):
    spread = f"{NK}/202706"
    port.do(sell("a", 1, -10, symbol=spread))
    alpha.order("1", price=-10, Symbol=spread)
    (fill,) = alpha.all()
    fill.has(CumQty=1, LastPx=-10, NoLegs=2)
    assert fill.every("LegSymbol") == [NK, FAR] and sorted(fill.every("LegSide")) == ["1", "2"]


def test_a_drop_copy_has_every_report_and_cannot_trade(port, alpha):
    copy = port.log_on("ALPHA-DROP")
    told = alpha.order("1", qty=3)
    assert copy.receive().pairs[7:-1] == told.pairs[7:-1]
    port.do(order("ALPHA", "hand", "buy", 1, 64000), Amend("ALPHA", "ALPHA:1", qty=2))
    port.do(JnetCross("ALPHA", "x", NK, 1, Decimal(65000)), sell("other", 1, 66000))
    copied = copy.all()
    assert [(r.ClOrdID, r.ExecType, r.Side) for r in copied] == [
        ("hand", "0", "1"), ("1", "D", "1"),
        ("x", "0", "1"), ("x", "0", "2"), ("x", "F", "1"), ("x", "F", "2"),
    ]  # fmt: skip
    assert len({r.ExecID for r in (told, *copied)}) == 7
    (unasked,) = alpha.all()
    unasked.has(ExecType="D", ExecRestatementReason=4, ClOrdID=1, OrderQty=2)
    copy.order("2").has(MsgType="j", BusinessRejectReason=6)


def test_the_computer_leaves_a_desk_to_its_order_system(open_port):
    port = open_port(desks={"ALPHA": "accept"})
    client, played = port.log_on(), port.host.simulation.state.desks.played
    port.host.tick(0)
    assert "ALPHA" not in played
    port.hang_up(client)
    port.host.tick(0)
    assert "ALPHA" in played


def test_the_testers_faults(port, alpha):
    acceptor = port.acceptor
    acceptor.inject("ALPHA", "hold_reports")
    alpha.send("D", **terms("1"))
    assert alpha.all() == [] and "ALPHA:1" in port.host.simulation.market.orders
    acceptor.inject("ALPHA", "release_reports")
    alpha.receive().has(ExecType=0, MsgSeqNum=3)
    acceptor.inject("ALPHA", "skip_number")
    alpha.receive().has(MsgType=0, MsgSeqNum=5)
    alpha.ask("2", BeginSeqNo=4, EndSeqNo=0).has(MsgType=4, MsgSeqNum=4, NewSeqNo=6)
    acceptor.inject("ALPHA", "drop_line")
    assert alpha.last_words() == []
