"""The fixture `kitahama`, which pytest finds wherever Kitahama is installed."""

from collections.abc import Iterator
from typing import Any

import pytest

from kitahama import Market


class MarketFixture(Market):
    def __call__(self, *start: object, **setup: Any) -> Market:
        """Another market, with a set-up of its own. It too ends with the test."""
        return self._cleaning.enter_context(Market(*start, **setup))


@pytest.fixture
def kitahama() -> Iterator[MarketFixture]:
    """An empty market at 09:00 on a business day. Call it for one with another set-up."""
    market = MarketFixture()
    yield market
    market.close()
