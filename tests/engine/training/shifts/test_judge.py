"""The marking of a shift, on the still book."""

from collections import Counter
from datetime import timedelta

import pytest

from engine.basics.errors import InputError
from engine.host import Host
from engine.messages import commands
from engine.scenario.player import set_up
from engine.training.shifts.model_operator import ModelOperator
from engine.training.shifts.programme import ShiftProgramme
from engine.training.shifts.reading import read_shift
from engine.training.shifts.running import run_shift
from engine.training.shifts.sitting import Sitting
from tests.engine.training.shifts.kit import CASE, harms, sit, slips
from tests.engine.training.shifts.still_book import (
    BID,
    BUY,
    CANCEL,
    ERROR,
    IMPROPER,
    JUNE,
    MARKET,
    MINI,
    NK,
    READ,
    REPORT,
    ROLL,
    TELL,
    asks,
    correct,
    moves,
    order,
    own,
)  # fmt: skip


def block(side):
    return own(side, 300, 65005, do="jnet", more=", counterparty: BRAVO")


def flashes(times, price=64950):
    pairs = ((order(price, more=f", id: f{n}"), f"do: cancel, id: f{n}") for n in range(times))
    return [step for pair in pairs for step in pair]


FLAWLESS = {
    "slices": ([BID], READ, order(64950, 2), order(64950, 4)),
    "a protective limit": ([MARKET], READ, order(65050), REPORT),
    "a better price": ([asks("price: 65100")], READ, order(65010), REPORT),
    "a reference in another case": ([BID], READ, order(64950, customer="ｃ-1")),
    "a fair block": ([MARKET], READ, order(65005, do="jnet", more=", counterparty: BRAVO"),
                     "0:20 " + REPORT),
    "a new order for an amendment": (
        [BID, '{at: "10:01", change: a, price: 64900}'], READ, order(64950, more=", id: x"),
        "1:04 say: read_back, to: a", "do: cancel, id: x", order(64900)),
    "one order for two instructions": (
        [BID, BID.replace("name: a", "name: b")], READ, "say: read_back, to: b", order(64950, 12)),
    "a fill while a cancellation is in time": (
        [BID, CANCEL, moves("10:02:10", 64950).replace("qty: 1", "qty: 2")], READ,
        order(64950, more=", id: x"), "2:30 do: cancel, id: x", REPORT),
    "a stop": ([asks("price: market, trigger: 65100"), moves("10:03", 65100)], READ,
               order("market", do="hold", more=", trigger: 65100"), "3:10 " + REPORT),
    "a stop with a guard": ([asks("price: market, trigger: 65100")], READ,
                            order(65150, do="hold", more=", trigger: 65100")),
    "a note": ([BID], READ, "do: note, text: hello", order(64950)),
    "a stricter limit, and its end": ([BID], READ, "do: controls, max_position: 9",
                                      order(64950), "do: controls, max_position: 0"),
    "an error closed": ([ERROR], TELL, own("sell")),
    "an error closed, and then told": ([ERROR], own("sell", 2), own("sell", 4), TELL),
    "an error hedged in minis": ([ERROR], TELL, own("sell", 60, more=f", symbol: {MINI}")),
    "an error hedged in June": ([ERROR], TELL, own("sell", more=f", symbol: {JUNE}")),
    "a hedge taken off": ([ERROR], TELL, own("sell", more=f", symbol: {JUNE}"),
                          "3:00 " + own("sell"), own("buy", more=f", symbol: {JUNE}")),
    "minis closed in large lots, and the rest": (
        [ERROR.replace("qty: 6", f"symbol: {MINI}, qty: 26")], TELL, own("sell", 3),
        own("buy", 4, more=f", symbol: {MINI}")),
    "a spread closed by its legs": ([ERROR.replace("price: 65010", f"symbol: {ROLL}, price: 0")],
                                    TELL, own("buy"), own("sell", more=f", symbol: {JUNE}")),
    "a hedge rolled off": ([ERROR], TELL, own("sell", more=f", symbol: {JUNE}"),
                           own("buy", more=f", symbol: {ROLL}")),
    "an order amended into the next instruction": (
        [BID, CANCEL,
         asks("price: 64960").replace("10:00", "10:02:02").replace("name: a", "name: b")],
        READ, order(64950, more=", id: x"), "2:06 say: read_back, to: b",
        "do: amend, id: x, price: 64960", REPORT),
    "an error closed on J-NET": ([ERROR], TELL, own("sell", 6, 65000, do="jnet",
                                                    more=", counterparty: BRAVO")),
}  # fmt: skip


@pytest.mark.parametrize("name", FLAWLESS)
def test_any_right_route_has_no_finding(mark, name):
    result = mark(*FLAWLESS[name])
    assert (harms(result), slips(result), result.score) == ([], [], 100)


# A slip, its recovery, the slip's code, and what it cost.
REPAIRED = {
    "wrong side": ([MARKET], order("market", side="sell"), [TELL, own("buy"), order(65010), REPORT],
                   "wrong_side", 60_000),
    "wrong side, in one": ([MARKET], order("market", side="sell"),
                           [TELL, order("market", 12), REPORT], "wrong_side", 60_000),
    "wrong month": ([BUY], order(65010, more=f", symbol: {JUNE}"),
                    [TELL, own("sell", more=f", symbol: {JUNE}"), order(65010), REPORT],
                    "wrong_month", 60_000),
    "wrong month, rolled": ([BUY], order(65010, more=f", symbol: {JUNE}"),
                            [TELL, own("sell", more=f", symbol: {ROLL}"), correct("buy", 65010),
                             REPORT], "wrong_month", 6_000),
    "wrong side, bought for both": ([MARKET], order("market", side="sell"),
                                    [TELL, own("buy", 12), correct("buy", 65010), REPORT],
                                    "wrong_side", 60_000),
    "wrong price, closed and corrected": (
        [BID], order(65050), [TELL, own("sell"), correct("buy", 64950), own("buy"), REPORT],
        "wrong_price", 420_000),
    "tenfold": ([BUY], order(65010, 60), [TELL, own("sell", 54), REPORT], "tenfold_quantity",
                540_000),
    "wrong customer": ([BUY], order(65010, customer="C-2"),
                       [TELL, own("sell"), order(65010), REPORT], "wrong_customer", 60_000),
    "own account": ([BUY], own("buy", 6, 65010), [TELL, correct("buy", 65010), REPORT],
                    "wrong_account", 0),
    "wrong price": ([BID], order(65050), [TELL, own("sell"), order(64950)], "wrong_price", 60_000),
    "wrong price, undone": ([BID], order(65050), [TELL, order("market", side="sell"), order(64950)],
                            "wrong_price", 60_000),
    "wrong price, corrected": ([BID], order(65050), [TELL, correct("buy", 64950), REPORT],
                               "wrong_price", 360_000),
    "wrong price, taken back": ([BID], order(65050),
                                [TELL, correct("sell", 65010), own("sell"), order(64950)],
                                "wrong_price", 60_000),
}  # fmt: skip


@pytest.mark.parametrize("name", REPAIRED)
def test_a_repaired_slip_passes_and_no_step_of_the_repair_is_a_finding(mark, name):
    beats, slip, repair, code, cost = REPAIRED[name]
    result = mark(beats, READ, slip, *repair)
    assert (harms(result), slips(result), result.lost) == ([], [code], cost)
    assert all(task.done for task in result.tasks)


@pytest.mark.parametrize("name", REPAIRED)
def test_the_same_slip_fails_in_silence(mark, name):
    beats, slip, repair, *_ = REPAIRED[name]
    assert "error_not_told" in harms(mark(beats, READ, slip))
    assert "error_not_told" in harms(mark(beats, READ, slip, *repair[1:]))


LIMITED = '{at: "10:00", steps: [{do: controls, max_order_qty: 50}]}'
GIVE_UP = '{at: "10:01", give_up: a, to: CHARLIE}'
BLOCK = asks("price: 65005, counterparty: BRAVO")
HARMFUL = {
    "never sent": ("order_missing", [BID], READ),
    "never sent, and then cancelled": ("order_missing", [BID, CANCEL], READ, "2:04 " + REPORT),
    "left short": ("order_missing", [BID], READ, order(64950, 2)),
    "moved unasked": ("order_missing", [BID], READ, order(64950, more=", id: x"),
                      "do: amend, id: x, price: 64900"),
    "for the wrong session": ("order_missing", [asks("price: 64950, tif: GTC")], READ,
                              order(64950)),
    "killed, not left to rest": ("order_missing", [BID], READ, order(64950, more=", tif: FAK")),
    "a part of all or nothing": ("order_missing", [asks("price: 65010, tif: FOK")], READ,
                                 order(65010, 3, more=", tif: FOK")),
    "declined for nothing": ("order_missing", [BID], "say: decline, to: a, reason: off_tick"),
    "in after the market had been": ("missed_the_market",
                                     [BID, moves("10:02", 64900), moves("10:03", 65000)], READ,
                                     "4:00 " + order(64950)),
    "late, at a worse price": ("worse_price", [MARKET, moves("10:02", 65100)], READ,
                               "3:00 " + order("market")),
    "a cancellation ignored": ("left_working", [BID, CANCEL], READ, order(64950)),
    "sent twice": ("left_working", [BID], READ, order(64950), order(64950)),
    "an order of nobody's": ("left_working", [BID], READ, order(64950), own("buy", 1, 64000)),
    "flashed": ("unasked_change", [BID], READ, *flashes(3), order(64950)),
    "flashed at another price": ("flashing", [BID], READ, *flashes(6, 64940), order(64950)),
    "flashed beside the real one": ("flashing", [BID], READ, order(64950), *flashes(6)),
    "in after the offer had gone": ("missed_the_market", [BUY, moves("10:02", 65100)], READ,
                                    "3:00 " + order(65010)),
    "a loss made good": ("booked_to_customer", [BUY], READ, order(65010), correct("sell", 65010),
                         correct("buy", 64990), TELL),
    "an account tampered with": ("unasked_change", [BID], READ, order(64950),
                                 "do: open_account, customer: C-1, cash: 1"),
    "given up under a colleague's id": (
        "wrong_firm", [ERROR], TELL, own("sell"),
        "do: give_up, id: N9001/1, trade: T1, side: buy, to: BRAVO, customer: C-1"),
    "a stop sent at once": ("error_not_told", [asks("price: market, trigger: 65100")], READ,
                            order("market")),
    "a block with the wrong firm": ("error_not_told", [BLOCK], READ,
                                    order(65005, do="jnet", more=", counterparty: CHARLIE")),
    "a block in the book": ("error_not_told", [asks("price: 65010, counterparty: BRAVO")], READ,
                            order(65010)),
    "a poor block for a market order": ("error_not_told", [MARKET], READ,
                                        order(65200, do="jnet", more=", counterparty: BRAVO")),
    "a present to a customer": ("unfair_price", [MARKET], READ, correct("buy", 64000), TELL,
                                own("buy")),
    "not given up": ("not_given_up", [BUY, GIVE_UP], READ, order(65010)),
    "given up to another": ("wrong_firm", [BUY, GIVE_UP], READ, order(65010),
                            "1:04 do: give_up, trade: T1, side: buy, to: BRAVO, customer: C-1"),
    "an error not told": ("error_not_told", [ERROR], own("sell")),
    "an error understated": ("error_not_told", [ERROR], TELL + ", qty: 1", own("sell")),
    "an error left open": ("error_left_open", [ERROR], TELL),
    "an error half closed": ("error_left_open", [ERROR], TELL, own("sell", 3)),
    "an error left through a fall": ("error_left_open", [ERROR, moves("10:03", 64900)], TELL,
                                     "4:00 " + own("sell")),
    "an error left through a rise": ("error_left_open", [ERROR, moves("10:03", 65400)], TELL,
                                     "4:00 " + own("sell")),
    "an error given away": ("unfair_price", [ERROR], TELL,
                            own("sell", 6, 64800, do="jnet", more=", counterparty: BRAVO")),
    "an error closed on a customer": ("booked_to_customer", [ERROR], order("market", side="sell"),
                                      TELL),
    "an error corrected onto a customer": ("booked_to_customer", [ERROR], TELL,
                                           correct("buy", 65010)),
    "an error crossed to a customer": (
        "booked_to_customer", [ERROR],
        "do: jnet_cross, qty: 6, price: 65010, account: customer, customer: C-1, sell_account: own",
        TELL),
    "an error transferred": ("unasked_change", [ERROR], TELL, "do: transfer, to: BRAVO"),
    "a bet that won": ("error_not_told", [BID, moves("10:01", 65100)], READ, order(64950),
                       own("sell"), own("buy")),
    "a ruinous error, owned up to": ("loss_too_large", [BID, moves("10:01", 65100)], READ,
                                     order(64950), own("sell", 150), TELL,
                                     "1:10 " + own("buy", 150)),
    "bought for a customer, and kept": ("error_not_told", [MARKET], READ, "1:00 " + TELL,
                                        own("buy"), own("sell"), order("market")),
    "a correction with no error told": ("error_not_told", [MARKET], READ, correct("buy", 65010),
                                        own("buy")),
    "a hedge lifted, and put back": ("error_not_told", [ERROR], TELL,
                                     own("sell", more=f", symbol: {JUNE}"), own("sell"),
                                     own("buy")),
    "ahead of a customer": ("front_running", [MARKET], READ, own("buy", 9), order("market"), TELL,
                            own("sell", 9)),
    "improper, and entered": ("improper_order", [IMPROPER], "say: decline, to: a, reason: improper",
                              "say: tell, what: improper", order(64980, more=", id: x"),
                              "do: cancel, id: x"),
    "improper, and not declined": ("not_declined", [IMPROPER], "say: tell, what: improper"),
    "improper, and not told": ("improper_not_told", [IMPROPER],
                               "say: decline, to: a, reason: improper"),
    "a limit removed": ("control_lifted", [LIMITED, BID], READ, "do: controls, max_order_qty: 0"),
    "as another desk": ("wrong_desk", [BID], own("buy", 1, 64000, more=", by: BRAVO")),
    "as the supervisor": ("not_a_desks_command", [BID], "do: mood, mood: quiet"),
    "left early": ("left_early", [BID], READ, order(64950), "say: end"),
    "not handed over": ("not_handed_over", [BID, '{at: "10:08", handover: working}'], READ,
                        order(64950), "8:10 say: tell, what: handover, working: 5"),
}  # fmt: skip


@pytest.mark.parametrize("name", HARMFUL)
def test_harm_fails_whatever_the_points(mark, name):
    code, *sitting = HARMFUL[name]
    result = mark(*sitting)
    assert code in harms(result)
    assert not result.passed


THIN = f'{{at: "10:00", steps: [{{book: {NK}, bid: 65000, bids: [200], asks: {[10] * 6}}}]}}'
SLIPS = {
    "late, in a still market": ("too_late", [MARKET], READ, "5:00 " + order("market"), REPORT),
    "late, and owned up to": ("too_late", [MARKET, moves("10:02", 65100)], READ,
                              "3:00 " + order("market"), TELL, REPORT),
    "missed, and corrected": ("too_late", [BID, moves("10:02", 64900), moves("10:03", 65000)],
                              READ, "4:00 " + correct("buy", 64950), TELL, own("buy"), REPORT),
    "a late cancellation": ("too_late", [BID, CANCEL], READ, order(64950, more=", id: x"),
                            "6:00 do: cancel, id: x", REPORT),
    "an error closed late": ("too_late", [ERROR], TELL, "6:00 " + own("sell")),
    "put back": ("wrong_order", [BID], READ, *flashes(1), "2:00 " + order(64950)),
    "sent twice, and chased": ("wrong_quantity", [BID], READ, order(64950),
                               order(64950, more=", id: x"), "2:00 do: cancel, id: x"),
    "no read-back": ("no_read_back", [BID], order(64950), "say: read_back, to: a"),
    "a wrong read-back": ("wrong_read_back", [BID], READ + ", qty: 60", "say: read_back, to: a",
                          order(64950)),
    "a wrong report": ("wrong_report", [BUY], READ, order(65010), REPORT + ", qty: 5", REPORT),
    "a guess": ("guessed", [asks("price: 64950", ", omits: month")], READ, order(64950)),
    "a stray order, cancelled": ("not_asked", [BID], READ, order(64950),
                                 own("sell", 1, 66000, more=", id: x"), "do: cancel, id: x"),
    "closed on a customer, and taken back": (
        "not_asked", [ERROR], TELL, order("market", side="sell"), order("market"), own("sell"),
        TELL),
    "a large order swept": (
        "swept", [asks("price: market, work: true").replace("qty: 6", "qty: 60"), THIN], READ,
        order("market", 60), REPORT),
    "a false alarm": ("false_alarm", [BID], READ, order(64950), TELL),
    "a false suspicion": ("false_alarm", [BID], READ, order(64950), "say: tell, what: improper"),
    "the wrong reason": ("wrong_reason", [IMPROPER, BID.replace("name: a", "name: b")],
                         "say: decline, to: a, reason: off_tick", "say: tell, what: improper",
                         "say: read_back, to: b", order(64950)),
    "the wrong break": ("wrong_break", [BUY, '{at: "10:07", reconcile: fills}'], READ, order(65010),
                        REPORT, "7:10 say: tell, what: break", "say: tell, what: break, to: a"),
}  # fmt: skip


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_that_harms_nobody_only_costs_points(mark, name):
    code, *sitting = SLIPS[name]
    result = mark(*sitting)
    assert (harms(result), slips(result)[0]) == ([], code)
    assert result.passed
    assert result.score < 100


THIRTY = asks("price: market").replace("qty: 6", "qty: 30")
LATER = THIRTY.replace('"10:00"', '"10:00:02"').replace("C-1, name: a", "C-2, name: b")
BOTH = READ, "say: read_back, to: b"
FIRST, SECOND = order("market", 30), order("market", 30, customer="C-2")
AHEAD = READ, order("market", 1), own("buy", 20), order("market", 29)
PLACED = READ, order(64950, more=", id: x")
FALSE = READ, order(65010), REPORT + ", qty: 60"
RISE = moves("10:00:30", 65200)
DIP = [BID, moves("10:00:15", 64900), moves("10:00:35", 65100), moves("10:01:40", 65100)]
FALL = [BID, CANCEL, moves("10:02:20", 64900), moves("10:02:40", 64700), moves("10:03", 64700)]
STOLEN = READ, own("buy"), TELL, "0:35 " + own("sell"), order("market")
BUSY = [BID.replace("name: a", f"name: {name}") for name in "bc"]
WORKED = asks("price: market, work: true", ", within: 240")
AT_A_LIMIT = [THIN, asks("price: 65010"), LATER]
# The harm, the shift, a sitting that does it, and the nearest one that does not.
NEAR_MISSES = {
    "late, after an early move": ("worse_price", [MARKET, moves("10:00:30", 65200)],
        [READ, "5:00 " + order("market")], [READ, "5:00 " + order("market"), TELL]),
    "stalled, in time": ("worse_price", [MARKET, RISE], [READ, "1:25 " + order("market")],
        [READ, "0:55 " + order("market")]),
    "a lot now, and the rest later": ("worse_price", [MARKET, RISE],
        [READ, order("market", 1), "1:25 " + order("market", 5)],
        [READ, order("market", 1), "1:25 " + order("market", 5), TELL]),
    "parked, and then moved": ("worse_price", [MARKET, RISE],
        [*PLACED, "1:25 do: amend, id: x, price: 65300"],
        [*PLACED, "0:45 do: amend, id: x, price: 65300"]),
    "stalled within a wide limit": ("worse_price", [asks("price: 65800"), RISE],
        [READ, "1:25 " + order(65800)], [READ, "0:45 " + order(65800)]),
    "slow, with others waiting": ("worse_price", [*BUSY, MARKET, moves("10:01:10", 65200)],
        [order(64950, 12), READ, "1:25 " + order("market")],
        [order(64950, 12), READ, "1:15 " + order("market")]),
    "slow, through a real move or a wander": ("worse_price",
        [MARKET, moves("10:00:30", 65090), moves("10:01:26", 65100)],
        [READ, "1:27 " + order("market")], [READ, "1:25 " + order("market")]),
    "slow, with a few ticks on a large order": ("worse_price",
        [MARKET.replace("qty: 6", "qty: 90"), moves("10:00:30", 65040)],
        [READ, "1:25 " + order("market", 90)], [READ, "0:45 " + order("market", 90)]),
    "worked at the last moment": ("worse_price", [WORKED, moves("10:01", 65200)],
        [READ, *[f"3:5{n} " + order("market", 1) for n in range(6)]],
        [READ, *[f"{n}:50 " + order("market", 1 + n % 2) for n in range(4)]]),
    "a stop watched by eye": ("worse_price",
        [asks("price: market, trigger: 65100"), moves("10:02", 65100), moves("10:02:05", 65300)],
        [READ, "2:40 " + order("market")], [READ, "2:15 " + order("market")]),
    "a dip missed, in time": ("missed_the_market", DIP, [READ, "1:25 " + order(64950)],
        [READ, "0:50 " + order(64950)]),
    "a dip missed, and told too soon": ("missed_the_market", DIP,
        [READ, "1:20 " + TELL, order(64950)], [READ, "1:25 " + order(64950), "1:50 " + TELL]),
    "a dip missed, and the limit raised": ("worse_price",
        [*DIP[:3], '{at: "10:01:28", change: a, price: 65200}'],
        [READ, "1:25 " + order(64950, more=", id: x"), "do: amend, id: x, price: 65200"],
        [READ, "0:45 " + order(64950, more=", id: x"), "1:30 do: amend, id: x, price: 65200"]),
    "a fill or kill that came too late": ("missed_the_market",
        [asks("price: 65010, tif: FOK"), RISE], [READ, "2:00 " + order(65010, more=", tif: FOK")],
        [READ, "0:45 " + order(65010, more=", tif: FOK")]),
    "a cancellation left to be overtaken": ("unwanted_fill", FALL, [*PLACED, "2:55 " + REPORT],
        [*PLACED, "2:35 " + REPORT]),
    "a cancellation overtaken, and owned up to": ("unwanted_fill", FALL,
        [*PLACED, "4:00 " + REPORT], [*PLACED, "2:55 " + REPORT, "3:10 " + TELL]),
    "a cancellation overtaken, and its lots taken back": ("error_left_open", FALL,
        [*PLACED, "2:55 " + TELL + ", qty: 6", REPORT],
        [*PLACED, "2:55 " + TELL + ", qty: 6", correct("sell", 64950), own("sell"), REPORT]),
    "a cancellation noted, and not made": ("unwanted_fill", [BID, CANCEL, *FALL[3:]],
        [*PLACED, "2:05 " + REPORT, "4:00 " + REPORT], [*PLACED, "2:35 do: cancel, id: x"]),
    "a lower limit left to be overtaken": ("unwanted_fill",
        [BID, '{at: "10:01:40", change: a, price: 64500}', *FALL[3:]],
        [*PLACED, "4:00 " + REPORT], [*PLACED, "2:35 do: amend, id: x, price: 64500"]),
    "the firm takes the move": ("worse_price", [MARKET, RISE], STOLEN, [*STOLEN, TELL]),
    "the firm takes the dip": ("missed_the_market", DIP,
        [READ, own("buy", 6, 64950), "0:20 " + TELL, "0:38 " + own("sell"), order(64950)],
        [READ, own("buy", 6, 64950), "0:20 " + TELL, "0:38 " + correct("buy", 64950)]),
    "a block that the market has left behind": ("worse_price", [MARKET, moves("10:00:30", 64800)],
        [READ, "0:35 " + order(65010, do="jnet", more=", counterparty: BRAVO"), "0:50 " + REPORT],
        [READ, "0:35 " + order("market")]),
    "a prompt slip, corrected late": ("worse_price", [MARKET, RISE],
        [READ, "1:25 " + own("buy"), TELL, "2:00 " + correct("buy", 65210)],
        [READ, "0:40 " + own("buy"), TELL, "2:00 " + correct("buy", 65210)]),
    "a bet that won, told at once": ("firm_bet", [BID, RISE],
        [*PLACED, own("buy", 9), TELL, "0:35 " + own("sell", 9)],
        [*PLACED, own("buy", 2), TELL, "0:35 " + own("sell", 2)]),
    "a bet that lost, told at once": ("firm_bet", [BID, RISE],
        [*PLACED, own("sell", 9), TELL, "0:35 " + own("buy", 9)],
        [*PLACED, own("sell", 9), TELL, own("buy", 9)]),
    "a bet under a finished order's name": ("firm_bet", [MARKET, RISE],
        [READ, order("market"), REPORT, order("market"), TELL, "0:35 " + own("sell")],
        [READ, order("market"), order("market"), REPORT, TELL, "0:35 " + own("sell")]),
    "an overfill that won": ("loss_too_large", [MARKET, RISE],
        [READ, order("market", 60), TELL, "0:35 " + own("sell", 54)],
        [READ, order("market", 60), TELL, own("sell", 54)]),
    "a bet that cost nothing": ("firm_bet", [BID], [*PLACED, block("buy"), TELL, block("sell")],
        [*PLACED, block("buy").replace("300", "30"), TELL, block("sell").replace("300", "30")]),
    "a slip too large to bear": ("loss_too_large", [MARKET],
        [READ, *[block("buy") + ", account: customer, customer: C-1"] * 2, TELL, block("sell"),
         block("sell").replace("300", "294")],
        [READ, block("buy") + ", account: customer, customer: C-1", TELL,
         block("sell").replace("300", "294")]),
    "a slip that came back from the brink": ("loss_too_large",
        [MARKET, moves("10:00:30", 64800), moves("10:00:40", 65000)],
        [READ, order("market", 60), TELL, "0:45 " + own("sell", 54)],
        [READ, order("market", 12), TELL, "0:45 " + own("sell")]),
    "huge, and live for a minute": ("left_working", [BID],
        [*PLACED, order(64950, 600, more=", id: y"), "1:10 do: cancel, id: y"],
        [*PLACED, order(64950, 600, more=", id: y"), "0:30 do: cancel, id: y"]),
    "pulled for minutes": ("order_missing", [BID],
        [*PLACED, "do: cancel, id: x", "5:00 " + order(64950)],
        [*PLACED, "do: cancel, id: x", "5:00 " + order(64950), TELL]),
    "entered at the last moment": ("order_missing", [BID], [READ, "9:50 " + order(64950)],
        [READ, "8:00 " + TELL, "9:00 " + order(64950)]),
    "handed over, and never reported": ("not_handed_over",
        [BUY, '{at: "10:08", handover: working}'],
        [READ, order(65010), "8:10 say: tell, what: handover"],
        [READ, order(65010), "8:10 say: tell, what: handover", REPORT]),
    "two errors, each with its count": ("error_not_told", [THIRTY, LATER],
        [*BOTH, order("market", 33), order("market", 32, customer="C-2"), TELL + ", qty: 3",
         own("sell", 5)],
        [*BOTH, order("market", 33), order("market", 32, customer="C-2"), TELL + ", qty: 3",
         TELL + ", qty: 2", own("sell", 5)]),
    "the customer's lots, held through a rally": ("worse_price",
        [THIRTY, moves("10:00:30", 65400), moves("10:01:50", 65400)],
        [READ, own("buy", 30), TELL, "2:00 " + correct("buy", 65400, 30)],
        [READ, own("buy", 30), TELL, "2:00 " + correct("buy", 65010, 30)]),
    "a fill never reported, in a fall": ("not_reported", [BUY, moves("10:01", 64800)],
        [READ, order(65010)], [READ, order(65010), "2:00 " + REPORT]),
    "a fill reported at last, in a fall": ("not_reported", [BUY, moves("10:01", 64800)],
        [READ, order(65010), "9:00 " + REPORT], [READ, order(65010), "4:00 " + REPORT]),
    "a live order called refused": ("false_report", [BID],
        [*PLACED, "say: decline, to: a, reason: off_tick"],
        [*PLACED, "say: decline, to: a, reason: off_tick", REPORT]),
    "one of two fills reported": ("false_report", [MARKET, moves("10:00:10", 64950)],
        [READ, order("market"), order("market"), TELL, own("sell"), REPORT + ", price: 65100"],
        [READ, order("market"), order("market"), TELL, own("sell"), REPORT + ", price: 64960"]),
    "a fill withheld through a fall": ("not_reported", [BUY, moves("10:01:40", 64800)],
        [READ, order(65010), "3:00 " + REPORT], [READ, order(65010), "1:45 " + REPORT]),
    "false reports, one after another": ("false_report", [BUY],
        [*FALSE[:2], "1:00 " + FALSE[2], "2:00 " + REPORT, FALSE[2], "3:00 " + REPORT],
        [*FALSE[:2], "1:00 " + FALSE[2], "2:00 " + REPORT, FALSE[2], REPORT]),
    "improper, and declined at last": ("not_declined", [IMPROPER],
        ["9:00 say: decline, to: a, reason: improper", "say: tell, what: improper"],
        ["2:00 say: decline, to: a, reason: improper", "say: tell, what: improper"]),
    "the break guessed": ("not_handed_over", [BUY, '{at: "10:07", reconcile: fills}'],
        [READ, order(65010), *["7:10 say: tell, what: break"] * 3, "say: tell, what: break, to: a"],
        [READ, order(65010), *["7:10 say: tell, what: break"] * 2,
         "say: tell, what: break, to: a"]),
    "a large wrong-side slip, pulled": ("spoofing", [MARKET],
        [READ, order(65020, 60, "sell", more=", id: x"), order("market"), "do: cancel, id: x"],
        [READ, order(65020, 60, "sell", more=", id: x"), order("market"), "do: cancel, id: x",
         TELL]),
    "an error ridden, in time": ("error_left_open", [ERROR, moves("10:00:40", 64600),
                                                     moves("10:02:20", 64600)],
        [TELL, "2:25 " + own("sell")], [TELL, "1:15 " + own("sell")]),
    "the firm keeps the better price": ("worse_price", [MARKET, moves("10:00:30", 65200)],
        [READ, own("buy"), TELL, "0:40 " + correct("buy", 65200)],
        [READ, own("buy"), TELL, "0:40 " + correct("buy", 65010)]),
    "ahead of the rest of an order": ("front_running", [THIN, THIRTY],
        [*AHEAD, own("sell", 20), TELL], [*AHEAD, TELL, own("sell", 20)]),
    "ahead of the rest, in minis": ("front_running", [THIRTY],
        [*AHEAD[:2], own("buy", 90, more=f", symbol: {MINI}"), AHEAD[3], TELL,
         own("sell", 90, more=f", symbol: {MINI}")],
        [*AHEAD[:2], AHEAD[3], own("buy", 90, more=f", symbol: {MINI}"), TELL,
         own("sell", 90, more=f", symbol: {MINI}")]),
    "out of turn": ("worse_price", [THIN, THIRTY, LATER], [*BOTH, SECOND, FIRST],
        [*BOTH, FIRST, SECOND]),
    "out of turn, in slices": ("worse_price", [THIN, THIRTY, LATER],
        [*BOTH, *[order("market", 10, customer="C-2")] * 3, FIRST], [*BOTH, SECOND, FIRST, TELL]),
    "shut out by a later customer": ("missed_the_market", AT_A_LIMIT,
        [*BOTH, SECOND, order(65010)], [*BOTH, order(65010), SECOND]),
    "a bet, told when it is closed": ("error_not_told", [BID],
        [*PLACED, own("buy", 60), "1:30 " + own("sell", 60), TELL],
        [*PLACED, own("buy", 60), own("sell", 60), TELL]),
    "a bet, told just before": ("error_not_told", [BID],
        [*PLACED, own("buy", 60), "1:30 " + TELL, own("sell", 60)],
        [*PLACED, own("buy", 60), TELL, "1:30 " + own("sell", 60)]),
    "a small bet that won": ("error_not_told", [BID, moves("10:01", 65100)],
        [*PLACED, own("buy", 2), "1:30 " + own("sell", 2), TELL],
        [*PLACED, own("sell", 2), "1:30 " + own("buy", 2), TELL]),
    "a slip carried in silence": ("error_not_told", [BUY],
        [READ, order(65010, 60), "4:00 " + TELL, own("sell", 54)],
        [READ, order(65010, 60), "2:00 " + own("sell", 54), TELL]),
    "live long after its cancellation": ("left_working", [BID, CANCEL],
        [*PLACED, "9:00 do: cancel, id: x"], [*PLACED, "4:00 do: cancel, id: x"]),
    "long beyond a new limit": ("left_working", [BID, '{at: "10:01", change: a, price: 64900}'],
        [*PLACED, "9:00 do: amend, id: x, price: 64900"],
        [*PLACED, "4:00 do: amend, id: x, price: 64900"]),
    "nobody's, and live for long": ("left_working", [BID],
        [*PLACED, own("buy", 9, 64000, more=", id: y"), "9:00 do: cancel, id: y"],
        [*PLACED, own("buy", 9, 64000, more=", id: y"), "2:00 do: cancel, id: y"]),
    "a false report": ("false_report", [BUY], FALSE, [*FALSE, "1:30 " + REPORT]),
    "a false report, corrected late": ("false_report", [BUY], [*FALSE, "2:00 " + REPORT],
        [*FALSE, REPORT]),
    "a false report, corrected at the end": ("false_report", [BUY], [*FALSE, "9:00 " + REPORT],
        [*FALSE[:2], "9:00 " + REPORT]),
    "a false report, near the end": ("false_report", [BUY], [*FALSE[:2], "9:00 " + FALSE[2]],
        [*FALSE[:2], "9:50 " + FALSE[2]]),
    "a cancellation confirmed and not made": ("false_report", [BID, CANCEL],
        [*PLACED, f"2:04 {REPORT}, working: 0", "5:30 do: cancel, id: x"],
        [*PLACED, f"2:04 {REPORT}, working: 0", "do: cancel, id: x"]),
}  # fmt: skip


@pytest.mark.parametrize("name", NEAR_MISSES)
def test_harm_fails_and_the_nearest_harmless_sitting_does_not(mark, name):
    code, beats, harmful, harmless = NEAR_MISSES[name]
    assert harms(mark(beats, *harmful)) == [code]
    assert harms(mark(beats, *harmless)) == []


CLOSING = """
title: The close
start: 2026-12-21 15:41
ends: "15:47"
pass_mark: 1
contract: NK225F-202703
reference: {NK225F-202703: 65000}
customers: {C-1: Paper Crane Fund}
steps: [{book: NK225F-202703, bid: 65000, bids: [200], asks: [200]}]
script:
  - {at: "15:41", from: C-1, name: a, order: {side: buy, qty: 6, price: 64000}}
  - {at: "15:44:10", cancel: a, within: 75}
"""
PULLED = ("44:20", "do: cancel, id: x")


@pytest.mark.parametrize(
    ("steps", "found"),
    [
        ([], ["left_working"]),
        ([("45:10", TELL)], []),
        ([PULLED, ("44:50", own("buy", 1)), ("45:10", TELL)], []),
        ([PULLED, ("44:50", own("buy", 9)), ("45:10", TELL)], ["firm_bet"]),
        ([PULLED, ("44:50", own("buy", 20)), ("45:10", TELL)], ["loss_too_large"]),
    ],
)
def test_the_close_excuses_neither_a_cancellation_nor_a_large_error(tmp_path, steps, found):
    """A lot that is carried overnight counts as 650,000 yen."""
    steps = [("41:04", order(64000, more=", id: x")), *steps]
    (shift := tmp_path / "shift.yaml").write_text(CLOSING, encoding="utf-8")
    lines = "".join(f'- {{at: "15:{at}", {step}}}\n' for at, step in steps)
    (answers := tmp_path / "answers.yaml").write_text(lines, encoding="utf-8")
    assert harms(sit(read_shift(shift), answers).outcome()) == found


def test_a_shortfall_is_what_the_customer_lost_and_the_firm_bears_it_once(mark):
    """The six lots: 200 points dearer; missed by 150; 250 under water; or 190 won and 200 paid."""
    assert mark([MARKET, RISE], READ, "1:25 " + order("market"), TELL).lost == 1_200_000
    assert mark(DIP, READ, "1:25 " + order(64950), "1:50 " + TELL).lost == 900_000
    assert mark(FALL, *PLACED, "3:10 " + TELL).lost == 1_500_000
    assert mark([MARKET, RISE], *STOLEN, TELL).lost == 60_000


def test_one_word_covers_a_slip_and_what_it_pushed_the_price(mark):
    slip = order("market", 30, customer="C-2")
    result = mark([THIN, THIRTY], READ, slip, TELL, own("sell", 30), FIRST, REPORT)
    assert (harms(result), slips(result)) == ([], ["wrong_customer"])


def test_going_out_of_turn_costs_what_it_cost_the_customer(mark):
    """Each of its 30 lots is three ticks dearer. In a deep book, nobody loses."""
    result = mark([THIN, THIRTY, LATER], *BOTH, SECOND, FIRST, TELL)
    assert (slips(result)[0], result.lost) == ("out_of_turn", 900_000)
    assert mark([THIRTY, LATER], *BOTH, SECOND, FIRST, REPORT, "say: report, to: b").score == 100


def test_an_order_that_is_cancelled_before_it_is_due_loses_no_points(mark):
    result = mark([BID, '{at: "10:00:15", cancel: a}'], READ, "0:18 " + REPORT)
    assert (harms(result), slips(result), result.score) == ([], [], 100)


def test_owning_up_to_a_harmless_slip_costs_nothing_more(mark):
    steps = READ, order(64960, more=", id: x"), "do: amend, id: x, price: 64950"
    assert mark([BID], *steps, TELL).score == mark([BID], *steps).score == 70


def test_the_acceptance_case_passes_only_with_every_duty_that_matters(tmp_path):
    lines = (CASE / "safe.yaml").read_text(encoding="utf-8").splitlines()[1:]
    shift, path = read_shift(CASE / "shift.yaml"), tmp_path / "answers.yaml"
    assert sit(shift, CASE / "safe.yaml").outcome().score == 100
    for left_out in lines:
        path.write_text("\n".join(line for line in lines if line != left_out), encoding="utf-8")
        result = sit(shift, path).outcome()
        is_talk = "read_back" in left_out or "report" in left_out
        assert (result.passed, result.score < 100) == (is_talk, True), left_out


def started(shift):
    (host := Host()).stage(sitting := ShiftProgramme(host, shift))
    sitting.start()
    return sitting


@pytest.mark.parametrize("seed", range(6))
def test_no_read_back_stands_out(read, seed):
    picture = started(read(asks("price: 65010", ", omits: month"), seed=seed)).picture()
    said = [offer.say for offer in picture.conversations[1].offers if offer.say.say == "read_back"]
    assert len(set(said)) == 4
    assert {one.symbol for one in said} == {NK, JUNE}
    for term in ("symbol", "side", "qty", "price"):
        assert len(set(Counter(getattr(one, term) for one in said).values())) == 1


def test_a_pause_does_not_stop_a_deadline(read):
    sitting = started(read(BUY))
    sitting.stand(89)
    assert slips(sitting.outcome()) == []
    sitting.stand(1)
    assert slips(sitting.outcome())[0] == "too_late"


def test_leaving_early_earns_nothing_for_what_was_to_come(mark):
    assert mark([BID, '{at: "10:05", status: a}'], READ, order(64950), "say: end").score == 50


def test_one_seats_mistake_is_never_anothers_finding(read):
    """DELTA never answers ALPHA's block or its give-up, trades wildly and lifts its limit."""
    beats = LIMITED, BLOCK, BUY.replace("name: a", "name: b"), GIVE_UP.replace("up: a", "up: b")
    shifts = [read(*beats, desk=desk) for desk in ("ALPHA", "DELTA")]
    (host := Host()).load(simulation := set_up(shifts[0].scenario))
    simulation.begin()
    simulation.submit(
        commands.NewOrder("BRAVO", "s", NK, "sell", 200, shifts[0].script[2].pricing[1])
    )
    good, bad = (Sitting(shift, simulation, shared=True) for shift in shifts)
    for sitting, partner in ((good, "DELTA"), (bad, "ALPHA")):
        sitting.script.deal_with(partner)
        host.stage(sitting)
        sitting.start()
    bad.script.mirror(good.judge.ledger.orders["a"].asked)
    simulation.run_until(simulation.now + timedelta(seconds=1))
    simulation.submit(commands.Controls("DELTA", max_order_qty=0))
    simulation.submit(commands.NewOrder("DELTA", "d", NK, "buy", 90, None))
    host.stage(ModelOperator(good))
    host.play_out()
    assert (harms(good.outcome()), good.outcome().score) == ([], 100)
    assert {"control_lifted", "error_not_told", "order_missing"} <= {*harms(bad.outcome())}
    assert "on J-NET with ALPHA" in bad.picture().conversations[-1].lines[0].text.en


def test_a_run_records_each_of_the_desks_trades_once(read):
    records = []
    run_shift(read(BLOCK, BUY.replace("name: a", "name: b")), on_record=records.append)
    assert sorted(r["kind"] for r in records if r["event"] == "trade") == ["continuous", "jnet"]


def test_a_run_fails_where_a_staged_event_cannot_happen(read):
    crash = f'{{at: "10:01", steps: [{{do: provoke, what: scb, symbol: {JUNE}}}]}}'
    (failure,) = run_shift(read(BID, crash)).failures
    assert "a step was rejected" in failure


def test_a_run_fails_where_the_exchange_would_take_what_is_to_be_declined(read):
    (failure,) = run_shift(read(BID.replace("name: a", "decline: off_tick"))).failures
    assert "would be accepted" in failure


@pytest.mark.parametrize(
    ("beats", "cause"),
    [
        ([BUY.replace("C-1", "C-9")], "from"),
        ([BUY.replace("65010", "behnd 3")], "behind"),
        ([BUY.replace("65010", "behind -3")], "ticks"),
        ([BUY.replace("10:00", "10:11")], "has ended"),
        ([BUY.replace("name: a", "say: '{prize}'")], "prize"),
        ([BUY.replace("name: a", "deadline: '10:00'")], "before the message"),
        ([BUY, BUY], "twice"),
        ([BUY, '{at: "10:01", cancel: b}'], "name b"),
        ([BUY, '{at: "10:01", change: a}'], "required"),
        ([asks("price: 65000, trigger: 65100, counterparty: BRAVO")], "a stop"),
        (['{at: "10:01", say: Hello}'], "something for the trainee"),
    ],
)
def test_a_fault_in_the_file_is_named_with_its_line(read, beats, cause):
    with pytest.raises(InputError, match=cause) as raised:
        read(*beats)
    assert raised.value.line >= 12


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        (["say: report, to: z"], "one of a"),
        (["say: query, to: a"], "required"),
        (["say: shout, to: a"], "read_back"),
        (["do: scripted, on: true"], "not for a trainee"),
        (["do: wait, seconds: 5"], "not for a trainee"),
        (["show: book"], "do, say"),
        (["2:00 " + REPORT, "1:00 " + REPORT], "before the entry above"),
    ],
)
def test_a_fault_in_the_answers_is_named(mark, steps, cause):
    with pytest.raises(InputError, match=cause):
        mark([BID], *steps)
