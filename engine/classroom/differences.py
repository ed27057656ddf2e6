"""The difference between one JSON value and the next, so that a long answer is sent only once."""

from typing import Any, Final, TypeAlias

Difference: TypeAlias = dict[str, Any]

_FIELDS: Final = 24  # A list no longer than this may be a row, whose fields keep their places.


def difference(old: Any, new: Any) -> Difference:
    if not (isinstance(old, list) and isinstance(new, list) and old and len(new) > 3):
        return {"is": new}
    if len(old) == len(new):
        places = [place for place, part in enumerate(new) if part != old[place]]
        if len(new) <= _FIELDS or len(places) <= len(new) // 2:
            return {"at": [(place, difference(old[place], new[place])) for place in places]}
    return _moved(old, new)


def _moved(old: list[Any], new: list[Any]) -> Difference:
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


def applied(old: Any, step: Difference) -> Any:
    """`old` is left as it is."""
    if "is" in step:
        return step["is"]
    if "kept" in step:
        return [*step["before"], *old[slice(*step["kept"])], *step["after"]]
    new = list(old)
    for place, inner in step["at"]:
        new[place] = applied(old[place], inner)
    return new
