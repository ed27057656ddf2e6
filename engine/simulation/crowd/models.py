"""The crowd's models. A released model's figures never change, as its seeds' markets would."""

from typing import Final, NamedTuple


class Model(NamedTuple):
    # Whether each underlying has a course of its own through all time, which events bend.
    # Otherwise it takes a step for each second in which the crowd is trading it.
    has_course: bool
    event_seconds: int  # that a staged event takes, unless the presenter chooses
    turn_seconds: float  # between turns in the busiest contract
    slowest_seconds: float
    fidget: float  # how readily makers cancel and add to orders that the price has not passed
    patience: int  # the ticks beyond the depth at which they still leave an order
    rush: float  # the extra volume at a session's open and close, as a multiple of the usual
    night: float  # the night's depth and pace, as a share of the day's
    # The mean size of a maker's order, in a large contract and in a mini. With none, one order
    # makes a level.
    order_lots: tuple[float, float] | None


MODELS: Final = {
    1: Model(False, 0, 0.7, 6, 1, 3, 0, 1, None),
    2: Model(True, 30, 1.3, 20, 0.4, 7, 3, 0.5, (9, 5)),
}
