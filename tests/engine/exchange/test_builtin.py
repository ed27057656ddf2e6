from datetime import date
from decimal import Decimal

from engine.files.new_market import MarketRequest, new_market
from engine.rulebook.loading import load_rulebook


def test_crowd_model_2_gives_the_built_in_market_of_version_0_2():
    request = MarketRequest(date(2026, 12, 21), seed=7, crowd_model=2)
    setup = new_market(request, load_rulebook(), date.min).setup
    assert (setup.crowd_model, setup.seed, setup.accounts) == (2, 7, ())
    months = [setup.reference[f"NK225F-{month}"] for month in ("202703", "202706")]
    assert months == [65030, 65060]  # as that release has them
    request = request._replace(reference={"NK225F-202703": Decimal(60000)})
    setup = new_market(request, load_rulebook(), date.min).setup
    assert [s for s in setup.reference if s.startswith("NK225F")] == ["NK225F-202703"]
    assert "TOPIXF-202703" in setup.reference
