"""How positions answer to the price, the volatility and time, in the pricing model."""

from typing import Final, NamedTuple

from engine.basics.option_model import Option
from engine.basics.prices import SCALE, Price
from engine.clearing.positions import Holding, holdings
from engine.state.contract import Contract
from engine.views.sight import Sight, view

_DAY: Final = 1 / 365
_MOMENT: Final = 1e-9  # of a year
_POINTS: Final = 120
_LEAST_SPAN: Final = 0.1  # of the price, on each side


def _model(sight: Sight, option: Contract) -> tuple[Option, float]:
    market = sight.market
    return market.model(option.parts, option.series, sight.around.forward_price(option), market.now)


def _is_live_option(sight: Sight, contract: Contract) -> bool:
    return bool(contract.parts.right) and contract.symbol in sight.market.contracts


def price_after(sight: Sight, contract: Contract, price: Price, share: float) -> Price:
    """What `price` becomes when the underlying moves by that share."""
    if not contract.parts.right:
        return round(price * (1 + share) / contract.grid.smallest) * contract.grid.smallest
    if not share or not _is_live_option(sight, contract):
        return price
    option, volatility = _model(sight, contract)
    moved = option._replace(forward=option.forward * (1 + share))
    change = (moved.value(volatility) - option.value(volatility)) * SCALE
    return max(0, price + round(change / contract.grid.smallest) * contract.grid.smallest)


class Greeks(NamedTuple):
    """Of a whole position."""

    account: str
    symbol: str
    delta: float  # in lots of a future of the same size
    gamma: float  # the change in delta for a rise of 1%
    vega: int  # yen for a point of volatility
    theta: int  # yen for a calendar day


@view
def greeks(sight: Sight) -> tuple[Greeks, ...]:
    return tuple(_greeks(sight, held) for held in holdings(sight.market, sight.desk) if held.net)


def _greeks(sight: Sight, held: Holding) -> Greeks:
    contract, net = held.contract, held.net
    if not _is_live_option(sight, contract):
        return Greeks(held.account, contract.symbol, 0 if contract.parts.right else net, 0, 0, 0)
    option, volatility = _model(sight, contract)
    up, down = (option._replace(forward=option.forward * (1 + step)) for step in (0.005, -0.005))
    tomorrow = option._replace(years=max(_MOMENT, option.years - _DAY))
    yen, value = net * contract.product.unit.value, option.value(volatility)
    return Greeks(
        held.account,
        contract.symbol,
        net * option.delta(volatility),
        net * (up.delta(volatility) - down.delta(volatility)),
        round(yen * (option.value(volatility + 0.01) - value)),
        round(yen * (tomorrow.value(volatility) - value)),
    )


class Payoff(NamedTuple):
    """The profit in yen on an account's open lots in one underlying, against their own prices."""

    underlying: str
    level: float  # of the underlying now
    levels: tuple[float, ...]
    today: tuple[int, ...]
    at_expiry: tuple[int, ...]  # of the nearest option; later ones are valued by the model
    symbols: tuple[str, ...]


@view
def payoff(sight: Sight, account: str, symbol: str) -> Payoff | None:
    """Of the options and futures on the underlying of `symbol`. None if it holds none."""
    market = sight.market
    product = market.rules.products.get(symbol.partition("-")[0])
    held = [
        holding
        for holding in holdings(market, sight.desk)
        if product and holding.net and holding.account == account
        if holding.contract.product.underlying == product.underlying
        and holding.contract.symbol in market.contracts
    ]
    if not product or not held:
        return None
    models = {h.contract: _model(sight, h.contract) for h in held if h.contract.parts.right}
    nearest = min(models.values(), key=lambda model: model[0].years, default=None)
    level = nearest[0].forward if nearest else held[0].contract.valued_at / SCALE
    strikes = [option.strike / option.forward - 1 for option, _ in models.values()]
    span = min(0.9, max([_LEAST_SPAN, *(1.4 * abs(share) for share in strikes)]))
    shares = sorted({span * (2 * step / _POINTS - 1) for step in range(_POINTS + 1)} | {*strikes})

    def profit(share: float, years: float) -> int:
        total = 0.0
        for holding in held:
            contract = holding.contract
            value = contract.valued_at / SCALE * (1 + share)
            if contract in models:
                option, volatility = models[contract]
                left = max(_MOMENT, option.years - years)
                moved = option._replace(forward=option.forward * (1 + share), years=left)
                value = moved.value(volatility)
            paid = (holding.average or 0) / SCALE
            total += holding.net * (value - paid) * contract.product.unit.value
        return round(total)

    return Payoff(
        product.underlying,
        level,
        tuple(level * (1 + share) for share in shares),
        tuple(profit(share, 0) for share in shares),
        tuple(profit(share, nearest[0].years if nearest else 0) for share in shares),
        tuple(holding.contract.symbol for holding in held),
    )
