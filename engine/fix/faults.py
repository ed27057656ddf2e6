"""The faults that a tester can cause on a line."""

from typing import Final

from engine.basics.why import phrase
from engine.fix import dialect
from engine.fix.line import FixLine
from engine.fix.reports import business_reject
from engine.fix.session import ARMED, FixSession
from engine.fix.traffic import Traffic
from engine.fix.wire import FixMessage
from engine.messages.commands import LineFault

_NOT_AVAILABLE: Final = 4  # BusinessRejectReason


def strike(line: FixLine, fault: LineFault, traffic: Traffic) -> None:
    session = line.session
    assert session
    match fault:
        case "drop_line":
            line.cut(phrase("The tester dropped the line."), blames=False)
        case "skip_number":
            note = phrase("The tester skipped number {number}.", number=str(session.next_out))
            traffic.note(session.name, note)
            session.skip_number()
        case "low_number":
            session.repeat_number()
        case "split_messages":
            traffic.note(session.name, phrase("Messages are sent in pieces."))
            line.splits = True
        case _ if fault in ARMED:
            session.armed = fault
        case "repeat_fills":
            session.repeat_fills()
        case "repeat_report" | "renumber_report":
            session.repeat_report(renumbered=fault != "repeat_report")
        case "test_request":
            session.test("TEST")
        case "resend_request" | "cross_gaps":
            session.next_out += fault == "cross_gaps"
            session.ask_again()
        case "log_out":
            session.armed = fault  # The line stays up for the client's answer.
            session.send(dialect.LOGOUT)


def turn_away(session: FixSession, message: FixMessage) -> None:
    fault, session.armed = session.armed, None
    text = "not_permitted: The tester had this request turned away."
    if fault == "reject_message":
        session.reject(message, dialect.Malformed(dialect.OTHER, None, text))
    else:
        session.answer(message, "j", business_reject(message, _NOT_AVAILABLE, text))
