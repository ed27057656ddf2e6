"""The stage: the clock, a demo's narration, the pictures of the moment, and the latest headline."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Final, Protocol, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from engine.basics.clock import in_jst
from engine.messages.events import Event, Notice
from engine.views.explain import headline
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.tones import PHASE_TONES
from terminal.look.words import day_text, say, tr
from terminal.panels.training.prose import worded
from terminal.shell.audience import tables
from terminal.shell.audience.account import AccountPlacard
from terminal.shell.audience.flow import Flow
from terminal.shell.audience.panels import StageChart, StageLadders, StageWhy
from terminal.shell.session_bar import phase_text
from terminal.widgets.basics import column, label, one_line, restyle, row, set_text

if TYPE_CHECKING:
    from engine.training.demos.showing import Showing

# The stage's type is the largest that leaves so many characters across, and lines down.
_ACROSS: Final = 84
_DOWN: Final = 45
_NARRATION: Final = 1.3  # times that
_LIVE: Final = ("chart", "ladder", "why")


class Subject(Protocol):
    def is_idle(self) -> bool: ...


# By their names in a scene: how each is made, and its share of the width.
_PICTURES: Final[dict[str, tuple[Callable[[Seat], Subject], int]]] = {
    "chart": (StageChart, 6),
    "ladder": (StageLadders, 5),
    "spread": (partial(StageLadders, legs=True), 12),
    "why": (StageWhy, 5),
    "chain": (tables.option_chain, 8),
    "account": (AccountPlacard, 5),
    "flow": (Flow, 10),
    "tape": (tables.trades, 3),
    "market": (tables.market, 6),
    "stops": (tables.stops, 5),
    "orders": (tables.orders, 6),
    "fills": (tables.fills, 5),
    "positions": (tables.holdings, 5),
    "expiry": (tables.expiry, 8),
    "messages": (tables.messages, 8),
}


class Audience(Panel):
    """It lies over the window, which stays as it was underneath."""

    refresh_seconds = 0.1

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.showing: Showing | None = None
        self.live_interval = "60"
        self.pictures: dict[str, QWidget] = {}
        self.shown: list[str] = []
        self._announced: Notice | None = None
        self._pixels = 0
        self.clock, self.phase = label(role="heading"), label(role="state")
        self.title, self.narration = one_line(tone="dim"), label(wrap=True)
        self.title.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.narration.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        self.narration.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.news: QLabel = one_line()
        self._row = row(spacing=8)
        top = row(self.clock, self.phase, self.title, spacing=16)
        top.setStretch(2, 1)
        whole = column(top, self.narration, self._row, self.news, margin=8)
        whole.setStretch(2, 1)
        whole.setSizeConstraint(whole.SizeConstraint.SetNoConstraint)
        self.setLayout(whole)
        self.setObjectName("stage")
        self.setAutoFillBackground(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.narration.setObjectName("narration")
        self.news.setObjectName("news")
        self.why = cast(StageWhy, self.picture("why"))  # It must hear events from the start.
        seat.bridge.heard.connect(self._hear)
        seat.bridge.loaded.connect(self._forget)

    def picture(self, name: str) -> QWidget:
        if name not in self.pictures:
            made = self.pictures[name] = cast(QWidget, _PICTURES[name][0](self.seat))
            made.setParent(self)
            made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            made.hide()
        return self.pictures[name]

    def _hear(self, event: Event) -> None:
        if isinstance(event, Notice) and event.topic == "announcement":
            self._announced = event

    def _forget(self) -> None:
        self._announced = None

    def set_scene(self, showing: "Showing | None") -> None:
        self.showing = showing
        if showing:
            self.why.pin(showing.explained)
        self._fit_narration()
        self.refresh()
        for name in self.shown:
            cast(Panel, self.pictures[name]).refresh()

    def refresh(self) -> None:
        seat, showing = self.seat, self.showing
        now, phase = seat.now, seat.contract.phase
        self.clock.setText(f"{day_text(now)}  {now:%H:%M:%S}")
        set_text(self.phase, phase_text(seat), "" if phase == "halted" else PHASE_TONES[phase])
        restyle(self.phase, "role", "banner" if phase == "halted" else "state")
        about = [tr("SIMULATION") if seat.bridge.live else tr("PAST, NOT LIVE")]
        if showing:
            about.insert(0, worded(showing.demo.title))
            self.narration.setText(worded(showing.narration))
        self.title.setText("   ".join(about))
        self.narration.setVisible(bool(showing))
        self.news.setText(self._headline())
        self.news.setVisible(bool(self.news.text()))
        self._arrange(showing.picture if showing else _LIVE)

    def _headline(self) -> str:
        timed = self.showing.demo.headline_at(self.seat.now) if self.showing else None
        if (event := self._announced) and (not timed or timed.time <= event.time):
            return f"{event.time:%H:%M}   {say(headline(event))}"
        return f"{timed.time:%H:%M}   {worded(timed.say)}" if timed else ""

    def _arrange(self, names: tuple[str, ...]) -> None:
        """A picture with nothing to show leaves its room to the others."""
        for name in names:
            self._aim(self.picture(name))
        busy = [name for name in names if not cast(Subject, self.pictures[name]).is_idle()]
        if (wanted := busy or ["ladder"]) == self.shown:
            return
        while self._row.takeAt(0):
            pass
        for name in set(self.shown) - set(wanted):
            self.pictures[name].hide()
        margin = int(wanted in (["ladder"], ["why"]))  # Neither is any use a screen wide.
        self._row.addStretch(margin)
        for name in wanted:
            self._row.addWidget(self.picture(name), _PICTURES[name][1])
            self.pictures[name].show()
        self._row.addStretch(margin)
        self.shown = wanted
        self._row.activate()
        self.seat.recentre_asked.emit()

    def _aim(self, picture: QWidget) -> None:
        scene = self.showing.scene if self.showing else None
        setup = self.showing.demo.scenario.setup if self.showing else None
        if isinstance(picture, StageChart):
            since = in_jst(setup.start) if setup else None
            picture.show_from(since, picture.interval.value() if since else self.live_interval)
        elif isinstance(picture, StageLadders):
            picture.shows_volume = not setup
        elif isinstance(picture, Flow):
            picture.typed = scene.ticket if scene else None
        elif isinstance(picture, AccountPlacard):
            picture.customer = scene.customer if scene else ""

    def give_up(self, pixels: int) -> None:
        """Leaves a strip on the right empty."""
        if pixels != self.contentsMargins().right():
            self.setContentsMargins(0, 0, pixels, 0)
            self._fit_type()

    def focusNextPrevChild(self, next: bool) -> bool:
        self.setFocus()  # and never to a control underneath
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_type()

    def _fit_type(self) -> None:
        pixels = max(10, int(min(self.contentsRect().width() / _ACROSS, self.height() / _DOWN)))
        if pixels != self._pixels:
            self._pixels, large = pixels, round(_NARRATION * pixels)
            self.setStyleSheet(
                f"* {{ font-size: {pixels}px; }} #narration, #news {{ font-size: {large}px; }}"
            )
        self._fit_narration()
        self.seat.recentre_asked.emit()

    def _fit_narration(self) -> None:
        """With room for the demo's longest, so that the picture does not jump between scenes."""
        if self.showing:
            self.narration.ensurePolished()
            metrics, room = self.narration.fontMetrics(), self.contentsRect().adjusted(0, 0, -40, 0)
            heights = (
                metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, worded(text)).height()
                for text in self.showing.demo.narrations
            )
            self.narration.setFixedHeight(min(max(heights) + 10, self.height() // 3))
