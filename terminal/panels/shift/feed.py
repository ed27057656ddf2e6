"""Where the shift's panel gets what it shows, whether the shift runs here or on a class's host."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

if TYPE_CHECKING:
    from engine.training.shifts.picture import Conversation, ShiftPicture


class ShiftFeed(QObject):
    changed = Signal()  # A shift has been set up, begun, finished or put away.
    warned = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.seen: dict[str, int] = {}  # lines of each conversation; cleared for a new shift

    @property
    def picture(self) -> "ShiftPicture | None":
        return None

    @property
    def status(self) -> str | None:
        return picture.status if (picture := self.picture) else None

    @property
    def on_duty(self) -> bool:
        return self.status in ("briefing", "working")

    def is_unread(self, conversation: "Conversation") -> bool:
        """What a colleague has answered needs no reading."""
        unseen = conversation.lines[self.seen.get(conversation.name, 0) :]
        return any(line.by == "them" for line in unseen) and unseen[-1].by != "colleague"

    def watch(self, symbol: str) -> None:
        """Has the crowd quote a contract, if the host does not see to that."""
