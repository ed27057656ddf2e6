"""The change from one JSON value to the next, so that a long answer is sent only once."""

from typing import Any, Final, TypeAlias

Change: TypeAlias = dict[str, Any]

_FIELDS: Final = 24  # A list no longer than this may be a row, whose fields keep their places.


def change(old: Any, new: Any) -> Change:
    if not (isinstance(old, list) and isinstance(new, list) and old and len(new) > 3):
        return {"is": new}
    if len(old) == len(new):
        places = [place for place, part in enumerate(new) if part != old[place]]
        if len(new) <= _FIELDS or len(places) <= len(new) // 2:
            return {"at": [(place, change(old[place], new[place])) for place in places]}
    return _moved(old, new)


def _moved(old: list[Any], new: list[Any]) -> Change:
    """Rows come and go at the ends of a tape, a chart or a book, and the middle stays."""
    start = stop = len(old) // 2
    if old[start] not in new:
        return {"is": new}
    shift = new.index(old[start]) - start
    while start > max(0, -shift) and old[start - 1] == new[start - 1 + shift]:
        start -= 1
    while stop < min(len(old), len(new) - shift) and old[stop] == new[stop + shift]:
        stop += 1
    return {"before": new[: start + shift], "kept": (start, stop), "after": new[stop + shift :]}


def changed(old: Any, change: Change) -> Any:
    """`old` is left as it is."""
    if "is" in change:
        return change["is"]
    if "kept" in change:
        return [*change["before"], *old[slice(*change["kept"])], *change["after"]]
    new = list(old)
    for place, inner in change["at"]:
        new[place] = changed(old[place], inner)
    return new
