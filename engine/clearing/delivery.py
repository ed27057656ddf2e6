"""Delivery of bonds (BR 34-3 to 34-8), commodities (BR 36-2 to 36-8) and shares (BR 37(4))."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, Side
from engine.basics.why import Refusal, Why, assumed, because, rule
from engine.clearing import bonds, positions, settlement
from engine.messages.commands import Tender
from engine.messages.events import DeliveryStated
from engine.rulebook.products import Product
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.ledger import Bond, Delivery
from engine.state.lookups import known_contract, sender, whole_lots
from engine.state.market import Market


class Invoice(NamedTuple):
    payment: int
    why: Why
    interest: int = 0
    tax: int = 0
    factor: Decimal | None = None
    kilograms: Decimal | None = None


class Appraisal(NamedTuple):
    """A bond against one lot of a contract, at its latest price."""

    deliverable: bool
    day: date
    factor: Decimal | None
    payment: int | None
    interest: int | None
    why: Why


def delivery_day(market: Market, contract: Contract) -> date:
    terms = contract.product.delivery
    return terms.day.of(contract.series.month, market.calendar) if terms else date.max


def allocate(market: Market, contract: Contract) -> None:
    """Pairs the final positions. Assumed: in the order of the participants' codes."""
    held = positions.accounts(market, contract.symbol)
    buyers = {account: position.net for account, position in held if position.net > 0}
    sellers = {account: -position.net for account, position in held if position.net < 0}
    day, price = delivery_day(market, contract), contract.previous_settlement
    for buyer, seller, lots in positions.pair_off(buyers, sellers):
        add_delivery(market, Delivery(contract.symbol, seller, buyer, lots, price, day))


def add_delivery(market: Market, delivery: Delivery) -> None:
    market.deliveries.append(delivery)
    market.events += statements(market, delivery)


def complete(market: Market, board: Board) -> None:
    """On the delivery date, a future's final positions end."""
    for delivery in market.deliveries:
        is_due = delivery.status == "due" and delivery.day <= board.trading_day
        if not is_due or _product(market, delivery) is not board.product:
            continue
        delivery.status = "delivered"
        market.events += statements(market, delivery)
        if board.product.kind == "future":
            symbol, lots, price = delivery.symbol, delivery.lots, delivery.price
            positions.close_out(market, symbol, delivery.buyer, lots, price)
            positions.close_out(market, symbol, delivery.seller, -lots, price)
            settlement.pay(
                market, known_contract(market, symbol), price, "delivery", board.trading_day
            )


def _product(market: Market, delivery: Delivery) -> Product:
    return market.rules.products[delivery.symbol.partition("-")[0]]


def statements(market: Market, delivery: Delivery) -> list[DeliveryStated]:
    """The seller's and the buyer's."""
    bill = invoice(market, delivery)
    sides: dict[Side, positions.Account] = {"sell": delivery.seller, "buy": delivery.buyer}
    return [
        DeliveryStated(
            market.now, *account, delivery.symbol, side, delivery.lots,
            decimal(delivery.price), delivery.day, delivery.status, bill.kilograms,
            bill.factor, bill.payment, bill.interest, bill.tax,
            -SIGN[side] * (bill.payment + bill.interest + bill.tax), bill.why,
        )
        for side, account in sides.items()
    ]  # fmt: skip


def invoice(market: Market, delivery: Delivery) -> Invoice:
    product, lots = _product(market, delivery), delivery.lots
    price = decimal(delivery.price)
    if standard := bonds.standard_of(product):
        return _bond_invoice(market, delivery, standard)
    payment = int(price * product.unit.value * lots)
    if not product.delivery:
        why = because(
            "The exercise makes a sale of {shares} shares at the strike of {price}: {payment} "
            "yen, settled on {day}.",
            market.general.share_settlement_days,
            shares=lots * product.unit.value,
            price=price,
            payment=payment,
            day=delivery.day,
        )
        return Invoice(payment, why)
    percent = market.general.consumption_tax_percent.value if product.delivery.taxed else 0
    tax, units = int(payment * percent / 100), Decimal(lots) / product.delivery.lots
    why = because(
        "{lots} lots make {units} delivery units. At the last settlement price of {price} the "
        "payment is {payment} yen, and consumption tax at {percent}% (an assumed rate) is {tax} "
        "yen, each rounded down. Delivery is on {day}.",
        rule("BR 36-3, 36-6 to 36-8"),
        lots=lots,
        units=round(units, 4),
        price=price,
        payment=payment,
        percent=percent,
        tax=tax,
        day=delivery.day,
    )
    weight = product.delivery_kilograms
    return Invoice(payment, why, tax=tax, kilograms=weight.value * units if weight else None)


def _bond_invoice(market: Market, delivery: Delivery, standard: bonds.Standard) -> Invoice:
    day, price = delivery.day, decimal(delivery.price)
    bond = delivery.bond or bonds.invented(standard, market.general.interest_percent.value, day)
    face = _product(market, delivery).unit.value * 100 * delivery.lots
    factor = bonds.conversion_factor(standard, bond, day)
    payment, interest = int(price * factor * face / 100), bonds.accrued_interest(bond, face, day)
    figures = {
        "coupon": bond.coupon, "matures": bond.matures, "factor": factor, "price": price,
        "face": face, "payment": payment, "interest": interest, "day": day,
    }  # fmt: skip
    if delivery.bond:
        why = because(
            "The {coupon}% bond due {matures} is deliverable, with a conversion factor of "
            "{factor}. At {price}, a face value of {face} yen costs {payment} yen, plus "
            "{interest} yen of interest accrued to {day} (assumed: actual days over 365, each sum "
            "rounded down).",
            rule("BR 34-4 to 34-8"),
            **figures,
        )
    else:
        why = because(
            "The seller has named no bond, so an invented one stands in: {coupon}%, due "
            "{matures}, with a conversion factor of {factor}. At {price}, a face value of {face} "
            "yen costs {payment} yen, plus {interest} yen of interest accrued to {day}.",
            assumed("BR 34-4 to 34-8"),
            **figures,
        )
    return Invoice(payment, why, interest, factor=factor)


def appraise(
    market: Market, symbol: str, coupon: Decimal, issued: date, matures: date
) -> list[Appraisal]:
    contract = known_contract(market, symbol)
    standard = bonds.standard_of(contract.product)
    if not standard or contract.legs:
        why = because(
            "{symbol} is not settled by delivering bonds.", rule("BR 34-3"), symbol=symbol
        )
        raise Refusal("not_deliverable", why)
    if not (coupon.is_finite() and 0 < coupon < 100):
        why = because("Give the coupon in percent a year, above 0 and below 100.", assumed())
        raise Refusal("invalid_value", why)
    bond, day = Bond(coupon, issued, matures), delivery_day(market, contract)
    if fault := bonds.fault(standard, bond, day):
        return [Appraisal(False, day, None, None, None, fault)]
    nobody = ("", "")
    bill = invoice(market, Delivery(contract.symbol, nobody, nobody, 1, contract.latest, day, bond))
    return [Appraisal(True, day, bill.factor, bill.payment, bill.interest, bill.why)]


@handles(Tender)
def tender(market: Market, command: Tender) -> None:
    by, symbol = command.by, command.symbol
    sender(market, by)
    (appraisal,) = appraise(market, symbol, command.coupon, command.issued, command.matures)
    owed = _owed(market, symbol, by)
    if not owed:
        why = because(
            "{by} has no delivery of {symbol} to make. Short positions become deliveries at the "
            "close of the day after the last trading day.",
            rule("BR 34-3"),
            by=by,
            symbol=symbol,
        )
        raise Refusal("no_position", why)
    if not appraisal.deliverable:
        raise Refusal("not_deliverable", appraisal.why)
    bond = Bond(command.coupon, command.issued, command.matures)
    # Lots without a bond are named first; after them, the choice replaces earlier ones.
    others = sorted((c for c in owed if c.bond != bond), key=lambda c: c.bond is not None)
    left = sum(delivery.lots for delivery in others)
    wanted = left if command.qty is None else whole_lots(market, command.qty)
    if wanted > left:
        why = because(
            "{by} has {left} lots of {symbol} to deliver for which this bond is not named yet. "
            "Name it for no more than those, not {qty}.",
            rule("BR 34-3, 34-7"),
            by=by,
            left=left,
            symbol=symbol,
            qty=wanted,
        )
        raise Refusal("no_position", why)
    for delivery in others:
        if lots := min(wanted, delivery.lots):
            _name_bond(market, delivery, bond, lots)
            wanted -= lots
    for delivery in _owed(market, symbol, by):
        market.events += statements(market, delivery)


def _owed(market: Market, symbol: str, by: str) -> list[Delivery]:
    wanted = symbol, by, "due"
    return [c for c in market.deliveries if (c.symbol, c.seller[0], c.status) == wanted]


def _name_bond(market: Market, delivery: Delivery, bond: Bond, lots: int) -> None:
    """BR 34-7 and 34-8 price each bond on its total face value, so a pair has one line for it."""
    deliveries, named = market.deliveries, replace(delivery, lots=lots, bond=bond)
    place = deliveries.index(delivery)
    delivery.lots -= lots
    if same := next((c for c in deliveries if replace(c, lots=lots) == named), None):
        same.lots += lots
    else:
        deliveries.insert(place, named)
    deliveries[:] = [c for c in deliveries if c.lots]
