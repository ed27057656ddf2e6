"""How much of the host's time, memory and disk a seat may use. The manual has the same figures."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import inf
from time import perf_counter, thread_time
from typing import Final

# Of one socket.
LARGEST_MESSAGE: Final = 64 << 10  # bytes
MESSAGES_A_SECOND: Final = 500
BURST: Final = 2000
BYTES_A_SECOND: Final = 128 << 10
MOST_QUESTIONS: Final = 1000  # standing at once
QUESTION_BYTES: Final = 2 << 20  # of their arguments and latest answers
# Of one desk.
TIME_SHARE: Final = 0.1  # of a core: for its commands, again for its questions, and for FIX
TIME_BURST: Final = 1.0  # seconds
COMMANDS_A_SECOND: Final = 50
REACHING_COSTS: Final = 20  # commands, for anything that appears on another's screen
LETTERS_A_SECOND: Final = 0.2  # messages to people, and again for what the whole class hears
LETTERS_AT_ONCE: Final = 20
RECORDING_BYTES: Final = 20 << 20  # in one market
SHIFT_BYTES: Final = 2 << 20  # in one round of a shift, where the judge reads it all
ENTRY_BYTES: Final = 500  # counted for a command, and for each of its events
MOST_SYMBOLS: Final = 200  # that it has the crowd quote
FIX_BYTES: Final = 50 << 20  # of messages either way, in one market
MOST_OPEN: Final = 2000  # orders
MOST_OPEN_IN_A_SHIFT: Final = 100
MOST_HELD: Final = 100  # of those, since one trade of a classmate's can release them all
SPARE_LOTS: Final = 100  # that it may trade at once in a shift, beyond all its customers' orders
LOTS_A_SECOND: Final = 1  # of the market's time, after those
MOST_UNANSWERED: Final = 20  # J-NET orders, give-ups and transfers, with one other desk
GIFT_YEN: Final = 10_000_000  # that the computer's desks lose to it, against the market's price
GIFT_LOTS: Final = 1000  # that they deal with it
# Of the whole class.
MOST_DEALT_WITH: Final = 2  # desks of the computer's beside its first, which no newcomer then gets


class Allowance:
    """So much a second, and a burst of more after a rest."""

    def __init__(
        self, a_second: float, burst: float, clock: Callable[[], float] = perf_counter
    ) -> None:
        self._rate, self._burst, self._clock = a_second, burst, clock
        self._left, self._counted = burst, clock()

    @property
    def left(self) -> float:
        before, self._counted = self._counted, self._clock()
        self._left = min(self._burst, self._left + (self._counted - before) * self._rate)
        return self._left

    def spend(self, amount: float = 1) -> float:
        """The seconds by which this comes too soon, or 0."""
        self._left = self.left - amount
        return max(0, -self._left / self._rate)

    def take(self, amount: float = 1) -> bool:
        """Only if there is that much."""
        return self.left >= amount and not self.spend(amount)

    @contextmanager
    def timing(self) -> Iterator[None]:
        """Spends the processor's time, so that a busy computer is not held against a seat."""
        began = thread_time()
        try:
            yield
        finally:
            self.spend(thread_time() - began)


class Budget:
    """One desk's, so that joining again does not renew it. An instructor's has no end."""

    def __init__(self, endless: bool = False, in_shift: bool = False) -> None:
        scale = inf if endless else 1
        self.looking = Allowance(TIME_SHARE, TIME_BURST * scale)
        self.acting = Allowance(TIME_SHARE, TIME_BURST * scale)
        self.commands = Allowance(COMMANDS_A_SECOND, BURST * scale)
        self.writing = Allowance(LETTERS_A_SECOND, LETTERS_AT_ONCE * scale)
        self.announcing = Allowance(LETTERS_A_SECOND, LETTERS_AT_ONCE * scale)
        entered = MOST_SYMBOLS // 2 if in_shift else 2 * MOST_SYMBOLS
        self.quoting = Allowance(1, entered * scale)  # contracts that the crowd enters
        self.fix_time, self.fix_bytes = Allowance(TIME_SHARE, TIME_BURST), FIX_BYTES
        self.recording = (SHIFT_BYTES if in_shift else RECORDING_BYTES) * scale
        self.most_open = MOST_OPEN_IN_A_SHIFT if in_shift else MOST_OPEN
        self.orders: set[str] = set()  # that it has sent, and that may still be open
        self.lots: Allowance | None = None  # from its first order
        self.gift_yen, self.gift_lots = GIFT_YEN * scale, GIFT_LOTS * scale

    def store(self, size: int, commands: int = 1) -> bool:
        """False if there is no room, or no time, for something that is kept."""
        if size > self.recording or not self.commands.take(commands):
            return False
        self.recording -= size
        return True
