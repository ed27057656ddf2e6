"""The class's shift, for a seat's chat."""

from collections.abc import Callable

from engine.classroom.remote import ClassClient
from engine.training.shifts.picture import ShiftPicture
from terminal.panels.shift.feed import ShiftFeed


class ClassFeed(ShiftFeed):
    def __init__(self, client: Callable[[], ClassClient | None]) -> None:
        super().__init__()
        self._client = client
        self._standing: tuple[int, str] | None = None  # the round, and its status

    @property
    def picture(self) -> ShiftPicture | None:
        return client.shift if (client := self._client()) else None

    def follow(self) -> None:
        before, picture = self._standing, self.picture
        self._standing = (picture.seed, picture.status) if picture else None
        if self._standing != before:
            if not (before and picture and picture.seed == before[0]):
                self.seen.clear()
            self.changed.emit()
