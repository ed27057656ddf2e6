"""The give-ups that a desk has sent, against those that its customers asked for."""

from engine.messages.events import GiveUpChanged
from engine.training.shifts.customer_order import CustomerOrder
from engine.training.shifts.ledger import Ledger


def is_asked(give_up: GiveUpChanged, order: CustomerOrder) -> bool:
    is_its = any(fill.trade == give_up.trade for fill in order.fills)
    is_named = give_up.to == (order.give_up_to or order.asked.give_up_to)
    return is_its and is_named and order.is_for(give_up.symbol, give_up.side, give_up.customer)


class GiveUpsSent:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.sent: dict[str, GiveUpChanged] = {}  # each as it stands, by its id

    def owed(self, order: CustomerOrder) -> int:
        """Lots, to the firm that it named. What that firm then does is not the desk's affair."""
        wanted = order.filled if order.asked.give_up_to else min(order.filled, order.to_give_up)
        standing = (one for one in self.sent.values() if one.status != "withdrawn")
        return max(0, wanted - sum(one.qty for one in standing if is_asked(one, order)))

    def is_unasked(self, give_up: GiveUpChanged) -> bool:
        ledger = self.ledger
        id = give_up.id.partition("/")[0]  # of the order whose ticket sent it, if one did
        sent = state.order if (state := ledger.states.by_id.get(id)) else None
        is_scenery = ledger.is_scenery(id) and getattr(sent, "give_up_to", None) == give_up.to
        is_wanted = any(is_asked(give_up, order) for order in ledger.orders.values())
        return not (is_wanted or is_scenery or give_up.id in ledger.scripted)
