"""The state machine, aimed at changed sessions and days, and at what runs through them."""

from datetime import timedelta

import pytest

from engine.messages.commands import COMMANDS
from tests import machine

AIMED = {
    "order": 12, "clock": 8, "give_up": 3, "take_up": 1, "jnet": 2, "change_hours": 6,
    "cancel_session": 2, "add_session": 2, "trigger_scb": 3, "change_last_day": 2,
    "set_dcb_reference": 1, "suspend_only": 1, "suspend": 0.3, "resume": 1,
}  # fmt: skip


class Rescheduler(machine.Inventor):
    def _borrowed(self, market, name, fields):
        random = self.random
        board = market.boards[random.choice(self.products)]
        session, code = board.session, board.product.code

        def later(moment, most):
            return moment + timedelta(minutes=random.randint(1, most))

        if name in ("change_hours", "cancel_session"):
            shift = timedelta(minutes=random.randint(-40, 40))
            times = {t: getattr(session, t) for t in ("accept", "open", "end", "close")}
            moved = {t: at + shift if at > market.now else at for t, at in times.items()}
            return {"day": session.accept.date(), "session": session.name, "product": code, **moved}
        if name == "add_session":
            times = [later(market.now, 5)]
            for most in (5, 30, 5):
                times.append(later(times[-1], most))
            named = dict(zip(("accept", "open", "end", "close"), times, strict=True))
            return {"day": times[0].date(), "product": code, **named}
        if name == "change_last_day" and board.series:
            series = next(iter(board.series.values()))
            day = series.last_day + timedelta(days=random.randint(-3, 3))
            return {"product": code, "series": series.name, "last_day": day}
        return super()._borrowed(market, name, fields)


def aim(monkeypatch):
    monkeypatch.setattr(machine, "WEIGHTS", dict.fromkeys(COMMANDS, 0) | AIMED)
    monkeypatch.setattr(machine, "Inventor", Rescheduler)


@pytest.mark.parametrize("seed", [1, 2])
def test_no_change_of_the_timetable_breaks_the_market(seed, monkeypatch):
    aim(monkeypatch)
    done = machine.run(seed, steps=250)
    assert all(done[name] for name in ("change_hours", "cancel_session", "change_last_day"))
