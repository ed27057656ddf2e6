"""The conduct alerts, for the supervisor and for `show: alerts`."""

from engine.basics.why import Refusal, because
from engine.state.conduct import CONDUCT
from engine.state.conduct import Alert as Alert
from engine.state.lookups import desk_of
from engine.state.market import Market
from engine.supervision import conduct
from engine.views.sight import Sight, supervisors_view


def alerts_of(market: Market, by: str | None) -> list[Alert]:
    if not market.watched:
        why = because(
            "Conduct is watched in a session or a scenario, and not on a bare exchange.", CONDUCT
        )
        raise Refusal("not_permitted", why)
    if by is not None:
        desk_of(market, by)
    return conduct.alerts(market, by)


@supervisors_view
def conduct_alerts(sight: Sight) -> tuple[Alert, ...]:
    """The latest first."""
    return tuple(reversed(conduct.alerts(sight.market)))
