"""The trade's closed vocabularies, spelled as they are in scenario files and records."""

from typing import Final, Literal, TypeAlias

Side: TypeAlias = Literal["buy", "sell"]
TimeInForce: TypeAlias = Literal["GFD", "GTD", "GTC", "FAK", "FOK"]
AccountKind: TypeAlias = Literal["own", "customer"]
Effect: TypeAlias = Literal["open", "close"]  # 新規 and 返済, of which the exchange is not told
Phase: TypeAlias = Literal["closed", "opening_auction", "regular", "closing_auction", "halted"]
HaltCause: TypeAlias = Literal["dcb", "scb", "suspension"]
Direction: TypeAlias = Literal["up", "down"]
Right: TypeAlias = Literal["C", "P"]
Mark: TypeAlias = Literal["rule", "published", "assumed"]  # the surest first
Mood: TypeAlias = Literal["off", "quiet", "normal", "volatile"]
TradeKind: TypeAlias = Literal[
    "continuous",
    "auction",
    "jnet",
    "spread",
    "leg",
    "correction",
    "exercise",
    "special",
    "transfer",
]
CancelReason: TypeAlias = Literal[
    "user", "fak", "fok", "expired", "price_limit", "self_trade", "declined", "supervisor", "oco",
    "parent",
]  # fmt: skip
RejectReason: TypeAlias = Literal[
    "already_given_up", "below_minimum_qty", "cannot_provoke", "condition_not_allowed",
    "deadline_passed", "duplicate_id", "exceeds_trade_qty", "fractional_yen", "invalid_expiry",
    "invalid_qty", "invalid_strike", "invalid_time", "invalid_value", "jnet_closed", "jnet_halted",
    "jnet_only", "line_down", "market_closed", "max_order_qty", "no_position", "non_cancel_period",
    "not_cancellable", "not_deliverable", "not_designated", "not_eligible", "not_exercisable",
    "not_flexible", "not_give_up_eligible", "not_jnet_eligible", "not_suspended", "off_tick",
    "order_not_open", "outside_jnet_range", "outside_price_limit", "own_account_banned",
    "position_limit", "suspended", "unknown_order", "unknown_participant", "unknown_symbol",
    "unknown_trade", "not_permitted", "desk_limit", "kill_switch", "volume_limit",
    "unknown_customer", "insufficient_margin", "margin_call",
]  # fmt: skip
# What a held order waits for. Once its cue has come, that is a market that takes orders.
Awaited: TypeAlias = Literal["parent", "trigger", "close", "market"]
AlertKind: TypeAlias = Literal[
    "wash_trade", "spoofing", "late_cancellation", "off_market", "front_running"
]
GiveUpStatus: TypeAlias = Literal["pending", "taken_up", "refused", "withdrawn"]
LotSide: TypeAlias = Literal["long", "short"]
CallStatus: TypeAlias = Literal["issued", "met", "overdue"]
CloseOutMode: TypeAlias = Literal["manual", "auto"]
CashKind: TypeAlias = Literal["deposit", "withdrawal", "realised", "premium", "final", "commission"]
SessionName: TypeAlias = Literal["morning", "afternoon", "day", "night"]
SettlementKind: TypeAlias = Literal["variation", "roll_over", "premium", "final", "delivery"]
Outcome: TypeAlias = Literal["exercised", "assigned", "abandoned", "lapsed"]
ApplicationKind: TypeAlias = Literal["correction", "special", "acting"]
ApplicationStatus: TypeAlias = Literal["pending", "approved", "declined"]
DeliveryStatus: TypeAlias = Literal["due", "delivered"]
WaiverCause: TypeAlias = Literal["erroneous_order", "conditions"]
Service: TypeAlias = Literal["rfq", "exercise", "jnet"]  # what can be suspended by itself
# J-NET 2-2 leaves the types of low-latency strategy to OSE, so these four are assumed.
Strategy: TypeAlias = Literal["market_making", "arbitrage", "directional", "other"]
# How the computer plays a desk; `manual` leaves it to the user.
Answer: TypeAlias = Literal["manual", "accept", "refuse", "ignore", "mistake"]

# The figures behind a decision, already formatted, by their name in its explanation.
Figures: TypeAlias = dict[str, str]

OPPOSITE: Final[dict[Side, Side]] = {"buy": "sell", "sell": "buy"}
SIGN: Final[dict[Side, int]] = {"buy": 1, "sell": -1}


def account_name(kind: AccountKind, customer: str | None) -> str:
    """The name under which positions are kept: `own`, `customer` or `customer:C-1`."""
    return f"customer:{customer}" if customer and kind == "customer" else kind
