"""What the instructor does to a class, and how the class then stands for each seat."""

from collections.abc import Callable
from contextlib import suppress

from engine.basics.clock import in_jst
from engine.basics.errors import InputError
from engine.basics.why import Refusal, assumed, because
from engine.classroom import wire
from engine.classroom.admission import Admission
from engine.classroom.board import SeatRows
from engine.classroom.roster import Member, Roster
from engine.classroom.rounds import Rounds
from engine.classroom.wire import ClassBoard, ClassMessage, SeatState
from engine.host.host import Host
from engine.host.past import Past
from engine.messages.commands import KillSwitch
from engine.views.sight import SUPERVISOR


class Teaching:
    def __init__(
        self, host: Host, past: Past, version: str, is_here: Callable[[Member], bool]
    ) -> None:
        """Raises InputError if a shift that the host's recording broke off cannot go on."""
        self._host, self._past, self._is_here = host, past, is_here
        self.roster = Roster(host.recording)
        self.admission = Admission(self.roster, is_here)
        self.rounds = Rounds(host, self.roster, version, is_here)
        self.rounds.resume()
        self.on_fix_change: Callable[[], object] = lambda: None  # Someone may have lost the port.
        self._seat_rows = SeatRows(host)
        self._market = host.setup

    @property
    def is_disk_failing(self) -> bool:
        return bool(self._host.recording and self._host.recording.journal.failure)

    @property
    def is_ready(self) -> bool:
        """Otherwise nothing is taken, and nothing is acknowledged."""
        return not (self._host.busy or self.is_disk_failing)

    def close(self) -> None:
        self._seat_rows.close()
        self.rounds.close()
        self.roster.keep_in(self._host.recording)

    def on_load(self) -> None:
        self._seat_rows.close()
        self._seat_rows = SeatRows(self._host)

    def review(self) -> None:
        """Follows what the instructor has done in other ways than by instructions."""
        host, terms = self._host, self.roster.terms
        if host.setup != self._market and not (terms.lesson and terms.lesson.form == "demo"):
            self._market = host.setup
            terms.vacated.clear()
            terms.dealt_with.clear()
            if not terms.has_guests:
                self.roster.guests.clear()
        if terms.lesson and terms.lesson.form == "class_shift":
            if self.rounds.shift not in host.programmes:  # Its market has been replaced.
                self._set_lesson(wire.SetLesson())
            self.rounds.review()
        if terms.stopped and host.live and not host.paused:
            terms.stopped = False
            self.roster.note_terms()

    def obstacle(self, member: Member) -> Refusal | None:
        """Why a seat's command is refused just now. None waits for it to pass."""
        terms = self.roster.terms
        if self.is_disk_failing:
            why = because(
                "The host cannot write to its disk, and takes no order until it can.", assumed()
            )
            return Refusal("line_down", why)
        if self._host.busy:
            why = because("The host is busy with a file, and takes no order meanwhile.", assumed())
            return Refusal("line_down", why)
        if member.desk == SUPERVISOR:
            return None
        if terms.lesson and terms.lesson.form == "demo":
            why = because("The instructor is showing a demo. Your desk waits.", assumed())
        elif member.desk not in self._host.simulation.market.firms:
            why = because("The instructor is in another market. Your desk waits.", assumed())
        elif terms.stopped and self.rounds.shift and not self.rounds.shift.has_started:
            why = because("Read the briefing. The instructor will start the shift.", assumed())
        elif terms.stopped:
            why = because("The instructor has stopped trading for the moment.", assumed())
        else:
            return None
        return Refusal("not_permitted", why)

    def state_of(self, member: Member, desk: str) -> SeatState:
        terms, obstacle = self.roster.terms, self.obstacle(member)
        is_own = (
            terms.lesson and terms.lesson.takes_aside(member.seat) and member.desk != SUPERVISOR
        )
        return SeatState(
            member.name, desk, member.seat, member.id_ending, desk in terms.cancel_on_drop,
            obstacle.why if obstacle else None, self.roster.fix_password(member),
            terms.lesson if is_own else None, terms.scene, self.is_disk_failing,
        )  # fmt: skip

    def board(self) -> ClassBoard:
        terms = self.roster.terms
        return ClassBoard(
            seats=self._seat_rows.rows(
                [*self.roster.trainees, *self.roster.guests.values()],
                self._is_here,
                bool(self.rounds.shown),
            ),
            knocks=self.admission.knocks,
            locked=terms.locked,
            stopped=terms.stopped,
            lesson=terms.lesson,
            scene=terms.scene,
            round=self.rounds.shown,
            recorded=bool(self._host.recording),
        )

    def log(self, name: str, by: str, write: wire.Write) -> None:
        known = (SUPERVISOR, *self.roster.people)
        if (to := tuple(desk for desk in write.to if desk in known)) and write.text.strip():
            now = self._host.status.now
            self.roster.log(ClassMessage(time=now, name=name, by=by, to=to, text=write.text))

    def obey(self, name: str, instruction: wire.Instruction) -> None:
        roster, terms = self.roster, self.roster.terms
        had_guests = terms.has_guests
        match instruction:
            case wire.SetClock():
                self._host.set_clock(instruction.paused, instruction.speed)
            case wire.StopTrading(on=on):
                terms.stopped = on
                self._host.set_clock(paused=on)
            case wire.RewindClass(to=None):
                self._past.go_live()
            case wire.RewindClass(to=to) if to:
                with suppress(InputError):
                    self._past.go(self._past.flushed().timeline.place_at(in_jst(to)))
            case wire.Write():
                self.log(name, SUPERVISOR, instruction)
            case wire.RemoveSeat(seat=seat) if member := roster.members.get(seat):
                self._remove(member)
            case wire.RemoveSeat(seat=seat):
                for desk in [desk for desk, guest in roster.guests.items() if guest.seat == seat]:
                    self._stop(roster.guests.pop(desk))
                    terms.locked = True
            case wire.LockClass(on=on):
                terms.locked = on
            case wire.AnswerKnock():
                self.admission.answer(instruction.knock, instruction.let_in)
            case wire.AllowFix(seat=seat, on=on) if member := roster.members.get(seat):
                roster.allow_fix(member, on)
            case wire.SetLesson():
                self._set_lesson(instruction)
            case wire.ResetRound() if self.rounds.shift:
                self._begin_round()
            case wire.TurnScene(place=place):
                terms.scene = place
        if had_guests and not terms.has_guests:
            for guest in roster.guests.values():
                self._stop(guest)
        roster.note_terms()
        self.on_fix_change()

    def _stop(self, guest: Member) -> None:
        """It is shut out, and nobody would be left to cancel its orders."""
        if guest.desk in self._host.simulation.market.firms and not self.rounds.shift:
            self._host.submit(KillSwitch(guest.desk, supervisor=True), lambda events: None)

    def _set_lesson(self, lesson: wire.SetLesson) -> None:
        self.rounds.stop()
        self.roster.set_lesson(lesson)
        if lesson.text and lesson.form == "class_shift":
            self._begin_round()

    def _begin_round(self) -> None:
        """Nobody trades in the briefing."""
        self._past.go_live()
        self.rounds.begin()
        self.roster.terms.stopped = True

    def _remove(self, member: Member) -> None:
        """Nobody is given its desk, which keeps what was done at it."""
        self.roster.forget(member)
        self.roster.terms.removed.add(member.key)
        if member.has_acted:
            self.roster.terms.vacated.add(member.desk)
