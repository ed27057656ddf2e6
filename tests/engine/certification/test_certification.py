"""The example order system passes, and each way of breaking it fails the case about that."""

import asyncio
from contextlib import nullcontext
from dataclasses import replace
from decimal import Decimal
from functools import cache
from itertools import product, takewhile
from pathlib import Path

import pytest

from engine.basics.errors import InputError
from engine.certification import examination, programme, questioning
from engine.certification.programme import Certification
from engine.certification.prompts import Abandoned, CaseSkipped, Prompt
from engine.certification.suite import read_suite, read_suite_step, suite_path
from engine.fix import line
from engine.fix.acceptor import Acceptor
from engine.host import Host
from engine.host.ports import LOOPBACK, listening
from engine.messages.commands import DescribeTest
from resources.certification import order_system
from resources.certification.order_system import OrderSystem, now


@pytest.fixture(autouse=True)
def brisk(monkeypatch):
    """Only what is waited out is shortened. What must come has all the time that it needs."""
    monkeypatch.setattr(programme, "PAUSE_SCALE", 0)
    monkeypatch.setattr(questioning, "BELIEF_SECONDS", 0.05)
    monkeypatch.setattr(examination, "MOMENT_SECONDS", 0.01)
    monkeypatch.setattr(examination, "SYNC_SECONDS", 60)
    monkeypatch.setattr(line, "PIECE_SECONDS", 0.001)
    monkeypatch.setattr(order_system, "HEARTBEAT_SECONDS", 1)


@cache
def full():
    return read_suite(suite_path("full"))


def with_few_products(suite):
    """To list the others is most of what a case would cost."""
    rules, kept = suite.market.rules, ("NK225F", "NK225MF", "NK225MCF", "TOPIXF", "JGBLF", "TOA3MF")
    rules = rules.model_copy(update={"products": {code: rules.products[code] for code in kept}})
    return replace(suite, market=replace(suite.market, rules=rules))


class InProcess:
    is_person = False

    def __init__(self, system):
        self.system = system

    async def ask(self, prompt):
        if (answer := self.system.answer(prompt.for_driver())).get("skip"):
            raise CaseSkipped
        return answer


def certify(system, *names, suite=None, desk="ALPHA"):
    """Returns the rows of the cases that were chosen, and the tally."""
    host, suite = Host(), suite or with_few_products(full())
    made = Certification(host, suite, desk, DescribeTest())
    cases = suite.chosen(list(names)) if names else suite.cases

    async def run():
        host.stage(made)
        acceptor, bound = Acceptor(host), listening(LOOPBACK, 0)
        await acceptor.listen(bound)
        try:
            await made.run(acceptor, InProcess(system(bound.getsockname()[1], desk)), cases)
        finally:
            await acceptor.close()

    asyncio.run(run())
    return [row for row in made.rows if row.case in cases], made.tally


def test_the_example_passes_every_case():
    rows, tally = certify(OrderSystem, suite=full())
    assert [(row.case.name, str(row.cause)) for row in rows if row.result != "passed"] == []
    assert tally.result == "passed" and tally.counts["passed"] == len(full().cases)


def test_core_asks_for_every_kind_of_order_on_both_sides():
    cases = takewhile(lambda case: case.name != "heartbeat", full().cases)
    steps = (read_suite_step(node, lambda name, _: name) for case in cases for node in case.steps)
    asked = {(s.side, (s.price is None, s.tif)) for s in steps if isinstance(s, Prompt)}
    kinds = [*product([False], ["GFD", "GTC", "GTD", "FAK", "FOK"]), (True, "FAK"), (True, "FOK")]
    assert asked >= set(product(["buy", "sell"], kinds))


class Otherwise(OrderSystem):
    """It reads totals and not fills, leaves out defaults, names an account of its own, asks for
    statuses, sends its orders again when asked, keeps the market's time and has no heartbeats."""

    def __init__(self, *given):
        super().__init__(*given)
        self.totals, self.orders_sent = {}, {}

    def terms(self, asked):
        usual = (59, 3 if asked["price"] is None else 0)
        terms = [(t, f"{v}.00" if v and t in (38, 44) else v) for t, v in super().terms(asked)]
        terms = [(60, "20261221-00:00:00") if p[0] == 60 else p for p in terms if p != usual]
        return [(21, 1), (1, "HOUSE"), (9001, "x"), (15, "JPY"), (200, 202703), *terms]

    def keep_alive(self):
        pass

    def request(self, kind, ticket, fields):
        super().request(kind, ticket, [pair for pair in fields if pair[0] not in (1, 59, 432)])

    def send(self, kind, fields, number=None):
        if kind == "D" and not number:
            self.orders_sent[self.next_out] = fields
        super().send(kind, [(98, 0), (108, 0)] if kind == "A" else fields, number)

    def answer_resend_request(self, first):
        if fields := self.orders_sent.get(first):
            self.send("D", [(43, "Y"), (122, now()), *fields], first)
        if (first := first + bool(fields)) < self.next_out:
            super().answer_resend_request(first)

    def on_execution(self, tags):
        super().on_execution(tags)
        self.totals[id(self.by_name[tags[11]])] = tags[14], f"{Decimal(tags[6]):E}"

    def state(self, ticket):
        self.send(
            "H", [(11, ticket.name), *(p for p in self.terms(ticket.asked) if p[0] in (54, 55))]
        )
        filled, average = self.totals.get(id(ticket), (0, "0"))
        return super().state(ticket) | {"filled": filled, "average": average}


def test_a_sound_system_that_works_another_way_passes_at_another_desk():
    names = "market", "gtc-and-gtd", "replace-after-fill", "slow-answers", "resend", "report-twice"
    rows, tally = certify(Otherwise, *names, desk="BRAVO")
    assert [(row.result, row.cause) for row in rows] == [("passed", None)] * len(names)
    assert tally.result == "not_run"


@pytest.mark.parametrize(("keeps_it", "result"), [(True, "passed"), (False, "failed")])
def test_a_request_may_wait_for_an_acknowledgement_but_not_be_lost(
    tmp_path, monkeypatch, keeps_it, result
):
    class Waits(OrderSystem):
        queued = None

        def request(self, kind, ticket, fields):
            if ticket.status != "pending":
                super().request(kind, ticket, fields)
            elif keeps_it:
                self.queued = kind, ticket, fields

        def on_execution(self, tags):
            super().on_execution(tags)
            if self.queued and self.queued[1].status == "open":
                request, self.queued = self.queued, None
                self.request(*request)

    monkeypatch.setattr(examination, "QUEUE_SECONDS", 0.01)
    monkeypatch.setattr(examination, "MESSAGE_SECONDS", 60 if keeps_it else 0.2)
    held = "{do: fix_fault, participant: $desk, what: hold_reports}"
    suite = suite_of(tmp_path, held, ORDER, "{prompt: cancel, ref: a, may_wait: true}")
    (row,), _ = certify(Waits, suite=suite)
    assert row.result == result


BROKEN = {}


def fails(case, words):
    return lambda system: BROKEN.setdefault(system.__name__, (system, case, words))[0]


@fails("gtc-and-gtd", "sent tif GFD, and not GTC")
class DropsTheCondition(OrderSystem):
    def terms(self, asked):
        return [pair for pair in super().terms(asked) if pair[0] != 59]


@fails("limit", "refused: FIX 4.4 has no such value of HandlInst")
class SendsABadValue(OrderSystem):
    def terms(self, asked):
        return [(21, 9), *super().terms(asked)]


@fails("two-orders", "refused: duplicate_id")
class ReusesItsClOrdId(OrderSystem):
    def new_name(self):
        return "1"


@fails("partial-fills", "average is 64980. It is 64990")
class AveragesWithoutWeights(OrderSystem):
    def state(self, ticket):
        prices = [price for _, price in ticket.fills.values()]
        return super().state(ticket) | {"average": str(sum(prices) / len(prices))}


@fails("replace-after-fill", "sent qty 4, and not 6")
class ReplacesWithTheRemainder(OrderSystem):
    def amend(self, ticket, asked):
        super().amend(ticket, asked | {"qty": asked["qty"] - self.state(ticket)["filled"]})


@fails("replace-chain", "refused: unknown_order")
class KeepsTheFirstClOrdId(OrderSystem):
    def on_execution(self, tags):
        super().on_execution(tags | {150: "0"} if tags[150] == "5" else tags)


@fails("rejections", "nobody had asked for")
class TriesARejectedOrderAgain(OrderSystem):
    def on_execution(self, tags):
        super().on_execution(tags)
        if tags[150] == "8" and len(self.by_name) == 1:
            self.order(self.by_name[tags[11]].asked | {"ref": "again", "price": "64000"})


@fails("slow-answers", "is cancelled. It is open")
class AssumesItsCancellation(OrderSystem):
    def state(self, ticket):
        return super().state(ticket) | ticket.asked.get("assumed", {})

    def cancel(self, ticket):
        super().cancel(ticket)
        ticket.asked["assumed"] = {"status": "cancelled"}


@fails("refused-cancel", "is cancelled. It is open")
class TakesARefusalForACancellation(OrderSystem):
    def on_refusal(self, tags):
        self.by_name[tags[11]].status = "cancelled"


@fails("cancel-races-fill", "has 0 filled. It has 3")
class IgnoresFillsAfterCancelling(OrderSystem):
    def cancel(self, ticket):
        super().cancel(ticket)
        del self.by_name[ticket.name]


@fails("report-twice", "position is 4. It is 3")
class CountsAReportTwice(OrderSystem):
    def on_report(self, tags, pairs):
        super().on_report(tags | {17: tags[34]} if tags[17] in self.seen else tags, pairs)

    def on_execution(self, tags):
        if tags[17] != tags[34]:
            super().on_execution(tags)


@fails("fills-while-away", "has 0 filled. It has 3")
class JumpsAGap(OrderSystem):
    def on_gap(self, number):
        self.next_in = number + 1


@fails("dropped-line", "reset its numbers")
class ResetsOnLogon(OrderSystem):
    def send(self, kind, fields, number=None):
        if kind == "A":
            self.next_in = self.next_out = 1
        super().send(kind, [*fields, (141, "Y" if kind == "A" else None)], number)


@fails("unanswered-order", "nobody had asked for")
class EntersPendingOrdersAgain(OrderSystem):
    def log_on(self):
        pending = [t.asked for t in self.by_ref.values() if t.status == "pending" and not self.line]
        super().log_on()
        for asked in pending:
            self.order(asked)


@fails("resend", "too low")
class ResendsWithoutTheFlag(OrderSystem):
    def answer_resend_request(self, first):
        super().answer_resend_request(first)
        self.send("0", [], first)


@fails("bust", "position is 6. It is 4")
class KeepsABustedTrade(OrderSystem):
    def book(self, tags, pairs):
        if tags[150] != "H":
            super().book(tags, pairs)


@fails("lapse", "is open. It is cancelled")
class IgnoresALapse(OrderSystem):
    def on_execution(self, tags):
        if tags[150] != "C":
            super().on_execution(tags)


@fails("auction", "average is 65100. It is 65020")
class FillsAtItsOwnLimit(OrderSystem):
    def on_execution(self, tags):
        super().on_execution(tags | {31: tags.get(44, tags.get(31))})


@fails("limit", "skipped a sequence number")
class SkipsNumbers(OrderSystem):
    def cancel(self, ticket):
        self.next_out += 1
        super().cancel(ticket)


@fails("resend", "no gap fill")
class ResetsInPlaceOfResending(OrderSystem):
    def answer_resend_request(self, first):
        self.send("4", [(36, self.next_out + 1)])


@fails("resend", "skipped a sequence number")
class FillsMoreThanTheGap(OrderSystem):
    def answer_resend_request(self, first):
        self.next_out += 1
        super().answer_resend_request(first)


@fails("resend", "never sent")
class ResendsOtherTerms(Otherwise):
    def answer_resend_request(self, first):
        self.orders_sent[first] = (dict(self.orders_sent[first]) | {38: 9}).items()
        super().answer_resend_request(first)


@fails("report-twice", "has 2 filled. It has 4")
class DiscardsPossibleResends(OrderSystem):
    def on_report(self, tags, pairs):
        if 97 not in tags:
            super().on_report(tags, pairs)


@fails("bust", "average is 64990. It is 64985")
class BustsTheFirstFill(OrderSystem):
    def on_execution(self, tags):
        super().on_execution(tags | {19: next(iter(self.by_name[tags[11]].fills), "")})


@fails("market", "average is 65003.3. It is 65003.33")
class CutsAnAverageShort(OrderSystem):
    def state(self, ticket):
        return (state := super().state(ticket)) | {"average": state["average"][:7]}


@fails("spread", "position is 7. It is -3")
class BooksEverySpreadAsBought(OrderSystem):
    def book(self, tags, pairs):
        flip = {"1": "2", "2": "1"} if tags[54] == "2" else {}
        super().book(tags, [(t, flip.get(v, v) if t == 624 else v) for t, v in pairs])


@fails("give-up", "position is -6. It is -2")
class IgnoresTheTakeUpOfASale(OrderSystem):
    def book(self, tags, pairs):
        super().book(tags | {58: ""} if tags[54] == "2" else tags, pairs)


@fails("drop-copy", "position is -19. It is -13")
class CopiesNoBust(OrderSystem):
    def __init__(self, *given):
        super().__init__(*given)
        book = self.copy.book
        self.copy.book = lambda tags, pairs: tags[150] == "H" or book(tags, pairs)


@fails("accounts", "sent customer CERT-1, and not")
class KeepsTheLastCustomer(OrderSystem):
    customer = None

    def order(self, asked):
        self.customer = asked.get("customer", self.customer)
        super().order(asked | {"customer": self.customer})


@fails("gtc-and-gtd", "sent tif GFD, and not GTD")
class ReplacesWithADayOrder(OrderSystem):
    def amend(self, ticket, asked):
        super().amend(ticket, asked | {"tif": "GFD"})


@fails("day-roll", "sent tif GFD, and not GTC")
class ReplacesWithoutTheCondition(OrderSystem):
    def request(self, kind, ticket, fields):
        super().request(kind, ticket, [pair for pair in fields if pair[0] not in (59, 432)])


@fails("limit", "as a customer's (528), and named none")
class SendsItsOwnOrdersAsAnAgent(OrderSystem):
    def terms(self, asked):
        return [*super().terms(asked), (528, "A")]


@fails("accounts", "sent customer HOUSE, and not")
class BooksTheFirmsOrdersToAnAccount(OrderSystem):
    def terms(self, asked):
        return super().terms({"customer": "HOUSE"} | asked)


@fails("limit", "TransactTime (60) as 19700101")
class HasNoTransactTime(OrderSystem):
    def terms(self, asked):
        return [(t, "19700101-00:00:00" if t == 60 else v) for t, v in super().terms(asked)]


@fails("limit", "never sent")
class FlagsEveryOrder(OrderSystem):
    def send(self, kind, fields, number=None):
        super().send(kind, [(97, "Y" if kind == "D" else None), *fields], number)


@fails("test-request", "never sent")
class FlagsItsHeartbeats(OrderSystem):
    def answer_test_request(self, id):
        self.send("0", [(43, "Y"), (122, now()), (112, id)])


@fails("changed-by-hand", "has 5 open. It has 2")
class IgnoresARestatement(OrderSystem):
    def on_execution(self, tags):
        if tags[150] != "D":
            super().on_execution(tags)


@fails("dropped-line", "position is 14. It is 7")
class ForgetsItsExecIdsWithTheLine(OrderSystem):
    def log_on(self):
        self.seen.clear()
        self.lots = {f"old {id}": lots for id, lots in self.lots.items()}
        super().log_on()


@fails("gap", "has 7 open. It has 4")
class ActsAcrossAGap(OrderSystem):
    def receive(self, pairs):
        if (tags := dict(pairs))[35] == "8" and int(tags[34]) > self.next_in:
            self.on_report(tags, pairs)
        super().receive(pairs)


@fails("stale-reports", "is open. It is cancelled")
class TakesTheStatusOfAnyReport(OrderSystem):
    def on_report(self, tags, pairs):
        super().on_report(tags, pairs)
        self.on_execution(tags)


@fails("business-reject", "is pending. It is rejected")
class IgnoresABusinessReject(OrderSystem):
    def on_refusal(self, tags):
        pass


@fails("session-reject", "is pending. It is rejected")
class IgnoresASessionReject(IgnoresABusinessReject):
    pass


@fails("refused-on-release", "is open. It is rejected")
class IgnoresALateRejection(OrderSystem):
    def on_execution(self, tags):
        if tags[150] != "8":
            super().on_execution(tags)


@fails("contracts", "SecurityID (48) = 1,")
class HasOneSecurityId(OrderSystem):
    def terms(self, asked):
        return [*super().terms(asked), (48, 1)]


@fails("logon", "without 8013=Y")
class CancelsOnDisconnect(OrderSystem):
    def send(self, kind, fields, number=None):
        super().send(kind, [*fields, (8013, "Y" if kind == "A" else None)], number)


@fails("resend", "without PossDupFlag")
class FillsAGapUnmarked(OrderSystem):
    def answer_resend_request(self, first):
        self.send("4", [(123, "Y"), (36, self.next_out)], first)


@fails("crossed-answers", "is rejected. It is pending")
class RejectsItsNewestOrder(OrderSystem):
    def on_refusal(self, tags):
        super().on_refusal(tags | {45: max(self.by_number)})


@fails("fine-prices", "average is 99.26. It is 99.2575")
class ReadsTwoDecimals(OrderSystem):
    def on_execution(self, tags):
        super().on_execution(tags | {31: round(Decimal(tags.get(31, 0)), 2)})


@fails("refused-replace", "limit is 59000. It is 64900")
class KeepsARefusedPrice(OrderSystem):
    def amend(self, ticket, asked):
        ticket.asked["price"] = asked["price"]
        super().amend(ticket, asked)


@fails("lapses-resent", "is open. It is cancelled")
class DiscardsAResentLapse(OrderSystem):
    def on_report(self, tags, pairs):
        if not (43 in tags and tags.get(150) == "C"):
            super().on_report(tags, pairs)


@fails("limit", "floods")
class Floods(OrderSystem):
    def order(self, asked):
        for _ in range(40):
            self.send("0", [])
        super().order(asked)


@fails("limit", "is cancelled. It is open")
class Wavers(OrderSystem):
    is_wrong = False

    def state(self, ticket):
        self.is_wrong = not self.is_wrong
        return super().state(ticket) | ({"status": "cancelled"} if self.is_wrong else {})


@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_system_fails_the_case_that_is_about_its_fault(name):
    system, case, words = BROKEN[name]
    (row,), tally = certify(system, case)
    assert (row.result, tally.result) == ("failed", "failed")
    assert words in str(row.cause)


class Mute(OrderSystem):
    def keep_alive(self):
        pass


class TrustsAnyChecksum(OrderSystem):
    def is_whole(self, raw):
        return True


class IgnoresALowNumber(OrderSystem):
    def on_low_number(self):
        pass


class IgnoresALogout(OrderSystem):
    def on_logout(self):
        pass


class DropsWhatIsNotWhole(OrderSystem):
    def read(self, line):
        with line:
            self.line = WholeReads(line)
            self.line.sendall = line.sendall
            super().read(self.line)


class WholeReads(nullcontext):
    def recv(self, size):
        read = self.enter_result.recv(size)
        if read and not (read.startswith(b"8=FIX") and read[-8:-4] == b"\x0110="):
            raise TimeoutError
        return read


@pytest.mark.parametrize(
    ("system", "case"),
    [
        (Mute, "heartbeat"),
        (Mute, "silent-port"),
        (TrustsAnyChecksum, "garbled"),
        (IgnoresALowNumber, "low-number"),
        (IgnoresALogout, "logged-out"),
    ],
)
def test_a_system_that_stays_silent_where_it_must_speak_fails(monkeypatch, system, case):
    monkeypatch.setattr("engine.scenario.reading._USUAL_WAIT", Decimal("0.2"))
    monkeypatch.setattr(examination, "GRACE_SECONDS", -1)
    (row,), _ = certify(system, case)
    assert row.result == "failed" and "did not come" in str(row.cause)


def test_a_system_that_fills_only_part_of_a_gap_fails(monkeypatch):
    class FillsOne(OrderSystem):
        def order(self, asked):
            super().order(asked)
            monkeypatch.setattr(examination, "MESSAGE_SECONDS", 0.2)  # for the waits to come

        def answer_resend_request(self, first):
            self.send("4", [(43, "Y"), (122, now()), (123, "Y"), (36, first + 1)], first)
            self.send("0", [])

    (row,), _ = certify(FillsOne, "resend")
    assert "did not answer a resend request" in str(row.cause)


def test_a_system_that_loses_the_pieces_of_a_message_fails(monkeypatch):
    monkeypatch.setattr(examination, "SYNC_SECONDS", 0.5)
    monkeypatch.setattr(line, "PIECE_SECONDS", 0.02)
    (row,), _ = certify(DropsWhatIsNotWhole, "pieces")
    assert row.result == "failed" and "unanswered" in str(row.cause)


def test_a_wrong_answer_to_a_test_request_fails_and_spoils_no_other_case(monkeypatch):
    class Muddled(OrderSystem):
        def answer_test_request(self, id):
            super().answer_test_request(id if id.startswith("SYNC") else "other")

    monkeypatch.setattr("engine.scenario.reading._USUAL_WAIT", Decimal("0.5"))
    rows, _ = certify(Muddled, "test-request", "limit")
    assert [row.result for row in rows] == ["failed", "passed"]


def test_a_wrong_position_fails_only_the_case_that_made_it():
    rows, _ = certify(KeepsABustedTrade, "bust", "logout")
    assert [row.result for row in rows] == ["failed", "passed"]


@pytest.mark.parametrize(("ending", "last"), [(CaseSkipped, "passed"), (Abandoned, "not_run")])
def test_a_case_that_is_left_halfway_is_not_run(ending, last):
    class Leaves(OrderSystem):
        def cancel(self, ticket):
            raise ending

    rows, tally = certify(Leaves, "logon", "limit", "fak")
    assert [row.result for row in rows] == ["passed", "not_run", last]
    assert tally.result == "not_run"


def test_the_manuals_suite_passes(tmp_path):
    manual = (Path(__file__).parents[3] / "docs" / "certify.md").read_text("utf-8")
    (path := tmp_path / "suite.yaml").write_text(manual.split("```yaml")[1].split("```")[0])
    assert certify(OrderSystem, suite=read_suite(path))[1].result == "passed"


ORDER = "{prompt: order, ref: a, symbol: NK225F-202703, side: buy, qty: 1, price: 65000}"


def suite_of(tmp_path, *steps):
    path = tmp_path / "suite.yaml"
    path.write_text(f"start: 2026-12-21 09:00\ncases: [{{name: own, steps: [{', '.join(steps)}]}}]")
    return with_few_products(read_suite(path))


@pytest.mark.parametrize(
    "steps",
    [
        (ORDER, "{ask: state, ref: a, status: filled}"),
        (ORDER.replace("}", ", refused: off_tick}"),),
        (ORDER, "{do: bust, trade: T9}"),
        (ORDER, "{do: fix_fault, participant: $other, what: drop_line}"),
        (ORDER, "{do: fix_fault, participant: $desk, what: lose_report}"),
    ],
)
def test_a_case_that_does_not_go_as_written_proves_nothing(tmp_path, steps):
    (row,), _ = certify(OrderSystem, suite=suite_of(tmp_path, *steps))
    assert row.result == "failed" and "did not go as" in str(row.cause)


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        (["{do: wait, seconds: 1}"], "must prompt"),
        (["{do: wait, seconds: 1}", "{await: trade}"], "must prompt"),
        (["{await: fix, tags: {35: 1}}"], "must prompt"),
        ([ORDER, "{pause: 1, times: 0}"], "whole number"),
        (["{prompt: cancel, ref: a}"], "no earlier step"),
        ([ORDER, "{do: bust, trade: $b.1}"], "no earlier step"),
        ([ORDER, ORDER], "twice"),
        ([ORDER.replace(", qty: 1", "")], "required"),
        ([ORDER, "{expect_no: rejected}"], "needs a do"),
        ([ORDER, "{do: verdict, passed: true}"], "to mark"),
        ([ORDER, "{ask: state, ref: a, net: 1}"], "no such field"),
    ],
)
def test_a_faulty_suite_is_refused_whole(tmp_path, steps, words):
    with pytest.raises(InputError, match=words):
        suite_of(tmp_path, *steps)
