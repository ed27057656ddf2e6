"""An order sheet's rows as a table shows them: what each would meet, and then what it did."""

from dataclasses import dataclass
from typing import Final

from engine.basics.errors import about
from engine.basics.terms import account_name
from engine.messages.commands import Amend, Cancel, Hold, NewOrder, Oco
from engine.sheets.order_cells import Check, Entered
from engine.sheets.running import RowResult
from terminal.look.citations import cite, with_rule
from terminal.look.words import (
    account_text,
    field_title,
    language,
    later,
    say,
    say_fault,
    title,
    tr,
)
from terminal.widgets.table_model import Column

# Each status, with its word and its tone.
_STATUSES: Final = {
    "ready": (later("Ready"), None),
    "warning": (later("Warning"), "warning"),
    "held": (later("Held back"), "warning"),
    "bad": (later("Bad row"), "bad"),
    "sent": (later("Done"), "dim"),
    "rejected": (later("Rejected"), "warning"),
    "passed": (later("Passed"), "good"),
    "failed": (later("Failed"), "bad"),
}
_ACTIONS: Final = {
    NewOrder: later("New order"),
    Hold: later("Held order"),
    Oco: later("One cancels the other"),
    Amend: later("Amend"),
    Cancel: later("Cancellation"),
    Check: later("Check"),
}
_LONGEST_CASE: Final = 30  # The whole title is under the table.


@dataclass
class ShownRow:
    plan: RowResult  # of the rehearsal
    danger: str  # why it is no ordinary order
    opens_case: bool
    done: RowResult | None = None

    @property
    def status(self) -> str:
        plan, done = self.plan, self.done
        if done and done.passed is not None:
            return "passed" if done.passed else "failed"
        if done:
            return "rejected" if done.rejected else "sent"
        if plan.row.fault or not plan.moment:
            return "bad" if plan.row.fault else "held"
        return "warning" if self._surprises or plan.late or plan.doubt else "ready"

    @property
    def _surprises(self) -> bool:
        """A rejection or a large order is no surprise to a row that expects its result."""
        plan = self.plan
        return bool(plan.rejected or self.danger) and not plan.passed

    @property
    def tone(self) -> str | None:
        return _STATUSES[self.status][1]

    @property
    def is_marked(self) -> bool:
        return self.tone in ("warning", "bad")

    @property
    def remark(self) -> str:
        plan, done = self.plan, self.done
        if fault := plan.row.fault:
            # In English, a field's own name is its heading in the file.
            name = field_title(fault.field) if fault.field and language() == "ja" else fault.field
            return say_fault(about(name, fault.cause) if name else fault.cause)
        if done and done.passed is False and not done.rejected:
            expected, found = _expected(self), _found(self)
            return tr("Expected: {expected}. Found: {found}.", expected=expected, found=found)
        if done:
            why = done.rejected and done.rejected.why
            return with_rule(why) if why else ""
        remarks = [tr("Take care: {doubt}.", doubt=say_fault(plan.doubt))] if plan.doubt else []
        remarks += [tr("Its time has passed, so it is sent at once.")] * plan.late
        if plan.rejected and self._surprises:
            why = plan.rejected.why
            remarks.append(
                tr("Would be rejected: {why} [{rule}]", why=say(why), rule=cite(why.rule))
            )
        elif self._surprises:
            remarks.append(self.danger)
        return " ".join(remarks)


def _verdict_tone(line: ShownRow) -> str | None:
    """The whole row turns green or red."""
    return line.tone if line.status in ("passed", "failed") else None


def _field(heading: str, name: str, width: int, number: bool = False) -> Column[ShownRow]:
    """As it was understood; in a bad row, as it was typed."""

    def value(line: ShownRow) -> object:
        request = line.plan.row.request
        if not isinstance(request, Entered):
            return getattr(request, name, None) if request else line.plan.row.texts.get(name)
        match name:
            case "side":
                return title(request.side)
            case "price" if request.price is None:
                return title("market")
            case "tif" if request.until:
                return f"{request.tif or ''} {request.until}".strip()
            case "account":
                return account_text(account_name(request.account, request.customer))
            case "at" if getattr(request, "at", None):
                return tr("At the close")
        return getattr(request, name, None)

    def tone(line: ShownRow) -> str | None:
        if fault := line.plan.row.fault:
            return "bad" if fault.field == name else "dim"
        side = getattr(line.plan.row.request, "side", None) if name == "side" else None
        return _verdict_tone(line) or side

    return Column(heading, value, width, number, tone)


def _case(line: ShownRow) -> str:
    return line.plan.row.case if line.opens_case else ""


def _clipped(text: str) -> str:
    wide = len(text.encode("cp932", "replace")) > len(text)
    most = _LONGEST_CASE * 3 // 5 if wide else _LONGEST_CASE
    return text if len(text) <= most else text[: most - 1] + "…"


def _action(line: ShownRow) -> str | None:
    row = line.plan.row
    return tr(_ACTIONS[type(row.request)]) if row.request else row.texts.get("action")


def _expected(line: ShownRow) -> str | None:
    row = line.plan.row
    expected = line.done.expected if line.done else row.expect
    return say_fault(expected.words) if expected else row.texts.get("expect")


def _found(line: ShownRow) -> str:
    return say_fault(line.done.state.words) if line.done and line.done.state else ""


def columns(lines: list[ShownRow]) -> list[Column[ShownRow]]:
    """An optional column is there only if some row fills it."""
    filled = {name for line in lines for name in line.plan.row.texts}

    def optional(names: str, *shown: Column[ShownRow]) -> tuple[Column[ShownRow], ...]:
        return shown if filled.intersection(names.split()) else ()

    return [
        Column("Line", lambda line: line.plan.row.line, 4, True, _verdict_tone),
        Column(
            "Status", lambda line: tr(_STATUSES[line.status][0]), 7, tone=lambda line: line.tone
        ),
        *optional("case", Column("Test case", _case, 12, tone=_verdict_tone, text=_clipped)),
        *optional(
            "expect case",
            Column("Expected", _expected, 12, tone=_verdict_tone),
            Column("Found", _found, 12, tone=_verdict_tone),
        ),
        *optional("action", Column("Request", _action, 6, tone=_verdict_tone)),
        _field(later("Desk"), "by", 7),
        _field(later("Id"), "id", 5),
        _field(later("Contract"), "symbol", 14),
        _field(later("Side"), "side", 4),
        _field(later("Lots"), "qty", 4, number=True),
        _field(later("Price"), "price", 7, number=True),
        *optional("tif until", _field(later("Condition"), "tif", 4)),
        *optional("trigger", _field(later("Trigger"), "trigger", 7, number=True)),
        *optional("trail", _field(later("Trail"), "trail", 5, number=True)),
        *optional("after", _field(later("After"), "after", 5)),
        *optional("other", _field(later("Tied to"), "other", 5)),
        *[_field(later("When"), "at", 8)]
        * any(getattr(r.plan.row.request, "at", 0) for r in lines),
        *optional("time date", Column("Time", lambda line: (line.done or line.plan).moment, 14)),
        *optional("account customer", _field(later("Account"), "account", 8)),
        *optional("give_up_to", _field(later("Give up to"), "give_up_to", 8)),
        *optional("low_latency", _field(later("Low latency"), "low_latency", 4)),
        Column("Remark", lambda line: line.remark, 16, tone=lambda line: line.tone),
    ]
