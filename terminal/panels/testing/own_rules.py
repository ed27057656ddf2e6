"""A user's own rules: choosing them, remembering them, and never hiding that they are in force."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLabel

from engine.rulebook.loading import is_built_in, load_rulebook
from terminal.client.bridge import Bridge
from terminal.look.words import say, tr
from terminal.widgets.dialogs import choose_file
from terminal.workspace import Workspace


class OwnRulesBadge(QLabel):
    """A trainee must not take a changed rule for OSE's."""

    def __init__(self, bridge: Bridge) -> None:
        super().__init__(tr("OWN RULES"))
        self.bridge = bridge
        self.setProperty("role", "badge")
        self.setProperty("tone", "warning")
        self.setToolTip(tr("This market's rules differ from the built-in rulebook."))
        bridge.loaded.connect(self.refresh)

    def refresh(self) -> None:
        self.setVisible(not is_built_in(self.bridge.connection.rules))


class HolidaysBadge(QLabel):
    """Nor a holiday without trading for OSE's own calendar."""

    def __init__(self, bridge: Bridge) -> None:
        super().__init__(tr("HOLIDAY TRADING UNKNOWN"))
        self.bridge, self._year = bridge, 0
        self.setProperty("role", "badge")
        self.setProperty("tone", "warning")
        bridge.loaded.connect(self.refresh)
        bridge.frame.connect(self._follow_the_clock)

    def _follow_the_clock(self) -> None:
        if self.bridge.status.now.year != self._year:
            self.refresh()

    def refresh(self) -> None:
        today = self.bridge.status.now.date()
        self._year, caveat = today.year, self.bridge.connection.rules.holiday_caveat(today)
        self.setToolTip(say(caveat) if caveat else "")
        self.setVisible(caveat is not None)


def install(window: Workspace) -> None:
    def start(path: Path | None) -> None:
        window.before_leaving(partial(start_with, window, path))

    def ask_file() -> None:
        choose_file(window, tr("Own rules"), ["TOML (*.toml)"], start)

    window.offer("own_rules", ask_file)
    window.offer("built_in_rules", lambda: start(None))
    add_badge(window)


def add_badge(window: Workspace) -> None:
    for badge in (OwnRulesBadge(window.bridge), HolidaysBadge(window.bridge)):
        window.statusBar().addPermanentWidget(badge)
        badge.refresh()


def start_with(window: Workspace, path: Path | None) -> None:
    """Raises InputError, and then leaves the rules and the market as they were."""
    terminal = window.terminal
    before, terminal.rules = terminal.rules, load_rulebook(path)
    try:
        terminal.new_market()
    except Exception:
        terminal.rules = before
        raise
    window.settings.rules_file = str(path.absolute()) if path else None
    window.notify(
        tr("New markets follow the rules of {file} from now on.", file=path.name)
        if path
        else tr("New markets follow the built-in rules from now on.")
    )
