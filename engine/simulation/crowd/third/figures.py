"""The real market's figures, from `resources/crowd.toml`."""

import tomllib
from typing import Final, NamedTuple

import resources

_FILE: Final = tomllib.loads((resources.FOLDER / "crowd.toml").read_text(encoding="utf-8"))


class Hour(NamedTuple):
    volume_percent: float
    range_bp: float  # the median
    minutes: int = 60


class Turnover(NamedTuple):
    lots: float  # in a day
    by_day: float = 0.75
    depth: float = 1


HOURS: Final = {int(hour): Hour(**given) for hour, given in _FILE["hours"].items()}
TURNOVERS: Final = {code: Turnover(**given) for code, given in _FILE["products"].items()}
PAY_DIVIDENDS: Final = frozenset(_FILE["dividends"]["paid_by"])
DIVIDENDS: Final = {
    int(month): float(paid) for month, paid in _FILE["dividends"]["by_month"].items()
}
YARDSTICKS: Final = _FILE["yardsticks"]
