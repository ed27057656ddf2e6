"""Depth, phases and halts, and the list of contracts."""

from engine.messages.commands import Clock, Resume, Suspend
from tests.kit import NK, order, setup


def depth(client, id="d", how=1, levels=0, symbol=NK, types="012", **named):
    groups = (267, len(types)), *((269, kind) for kind in types), (146, 1), (55, symbol)
    return client.ask(
        "V", *groups, MDReqID=id, SubscriptionRequestType=how, MarketDepth=levels, **named
    )


def entries(snapshot):
    return list(zip(*map(snapshot.every, ("MDEntryType", "MDEntryPx", "MDEntrySize")), strict=True))


def test_depth_comes_once_or_on_each_change(port, alpha):
    depth(alpha, how=0).has(MsgType="W", MDReqID="d", Symbol=NK, NoMDEntries=0)
    for id, side, qty, price in (
        ("a", "buy", 2, 65000), ("b", "buy", 3, 65000), ("c", "buy", 1, 64990),
        ("d", "sell", 4, 65020),
    ):  # fmt: skip
        port.do(order("BRAVO", id, side, qty, price))
    assert alpha.all() == []
    assert entries(depth(alpha, levels=1)) == [("0", "65000", "5"), ("1", "65020", "4")]
    port.do(order("BRAVO", "deep", "buy", 1, 64000), order("DELTA", "e", "sell", 1, 65000))
    (changed,) = alpha.all()
    assert entries(changed) == [("0", "65000", "4"), ("1", "65020", "4"), ("2", "65000", "1")]
    depth(alpha).has(MsgType="Y", MDReqRejReason=1)
    alpha.send("V", MDReqID="d", SubscriptionRequestType=2)
    alpha.all()
    port.do(order("DELTA", "f", "sell", 1, 65000))
    assert alpha.all() == []


def test_every_trade_of_a_sweep_is_told_once(port, alpha):
    depth(alpha, types="2")
    port.do(*(order("BRAVO", f"s{n}", "sell", 1, at) for n, at in enumerate((65000, 65000, 65010))))
    port.do(order("DELTA", "sweep", "buy", 3, 65010))
    (told,) = alpha.all()
    assert told.every("MDEntryPx") == ["65000", "65000", "65010"]
    port.do(order("BRAVO", "s", "sell", 1, 65010), order("DELTA", "b", "buy", 1, 65010))
    assert [told.every("QuoteEntryID") for told in alpha.all()] == [["T4"]]


def test_what_cannot_be_given_is_refused(alpha):
    depth(alpha, symbol="NK225F-190001").has(MsgType="Y", MDReqRejReason=0)
    depth(alpha, MDUpdateType=1).has(MsgType="Y", MDReqRejReason=6)
    depth(alpha, types="C").has(MsgType="Y", MDReqRejReason=8)
    depth(alpha, types="").has(MsgType=3, RefTagID=269)


def test_the_crowd_quotes_what_is_subscribed_until_the_client_leaves(open_port):
    port, far = open_port(crowd="quiet"), "NK225F-202712"
    client = port.log_on()
    depth(client, symbol=far)
    port.host.tick(0)
    assert port.host.simulation.state.crowd.watched == [far]
    port.hang_up(client)
    port.host.tick(0)
    assert port.host.simulation.state.crowd.watched == []


def test_a_status_follows_phases_and_halts(port, alpha):
    def status(symbol):
        return alpha.ask("e", SecurityStatusReqID=symbol, Symbol=symbol, SubscriptionRequestType=1)

    status("X").has(MsgType="f", SecurityTradingStatus=20)
    status(NK).has(SecurityTradingStatus=17, TradingSessionID="day", UnsolicitedIndicator="N")
    port.do(Suspend(NK))
    halted = alpha.receive().has(SecurityTradingStatus=2, UnsolicitedIndicator="Y")
    assert halted.Text.startswith("suspension: ")
    port.do(Resume(NK))
    assert alpha.receive().has(MsgType="f").Text is None
    for day in (22, 23):
        port.do(Clock(setup(f"2026-12-{day} 10:00+09:00").start))
        alpha.all()[-1].has(SecurityTradingStatus=17, TransactTime=f"202612{day}-01:00:00.000")


def test_the_list_of_contracts_comes_in_parts(port, alpha):
    def listed(kind, **named):
        alpha.send("x", SecurityReqID="l", SecurityListRequestType=kind, **named)
        return alpha.all()

    (one,) = listed(0, Symbol=NK)
    one.has(
        Symbol=NK, SecurityType="FUT", MaturityMonthYear=202703, MaturityDate=20270311,
        ContractMultiplier=1000, NoRelatedSym=1, Text="tick: 10; limits: 59800 to 70200",
    )  # fmt: skip
    parts = listed(1, SecurityType="FUT")
    symbols = [symbol for part in parts for symbol in part.every("Symbol")]
    assert [part.LastFragment for part in parts] == ["N"] * (len(parts) - 1) + ["Y"]
    assert len(parts) > 1 and len(set(symbols)) == int(parts[0].TotNoRelatedSym)
    option = listed(0, Symbol="NK225E-202703-P-65000")[0]
    option.has(SecurityType="OPT", PutOrCall=0, StrikePrice=65000)
    assert option.Text.startswith("tick: 1 up to 300, 5; limits: ")
    listed(0, Symbol="X")[0].has(SecurityRequestResult=2)
