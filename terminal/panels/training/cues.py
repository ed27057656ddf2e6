"""Show me: a command as the steps by which a hand would enter it."""

from typing import Literal, NamedTuple, TypeAlias

from engine.basics.prices import grouped
from engine.basics.terms import TimeInForce
from engine.messages import commands
from engine.messages.commands import Command, Hold, JnetCross, JnetOrder, NewOrder
from terminal.look.words import effect_text, field_title, title, tr
from terminal.panels.training.office_forms import PAGES, entries

# What a cue points at: a field of a ticket, an order on the ladder, or a panel.
Target: TypeAlias = Literal[
    "symbol", "counterparty", "side", "qty", "price", "condition", "account", "effect", "stop",
    "after", "send",
    "order", "amend", "answer", "fills", "limits", "accounts", "form", "elsewhere",
]  # fmt: skip


class ShowMeStep(NamedTuple):
    target: Target
    text: str
    field: str = ""  # of a form in the back office


def cues_of(command: Command) -> list[ShowMeStep]:
    """After the last, the command is sent."""
    match command:
        case NewOrder() | Hold() | JnetOrder() | JnetCross():
            return _order(command)
        case commands.Oco(id=id, other=other):
            return [
                ShowMeStep(
                    "order",
                    tr(
                        "Select {id} and {other} under Orders, and tie them by its menu.",
                        id=id,
                        other=other,
                    ),
                )
            ]
        case commands.Deposit():
            return [
                ShowMeStep(
                    "accounts", tr("Select the account, press Deposit, and give the amount.")
                )
            ]
        case commands.CloseOut():
            return [ShowMeStep("accounts", tr("Select the account, and press Close out."))]
        case commands.Amend():
            cues = [
                ShowMeStep("order", tr("Find your order. A drag on the ladder changes its price.")),
                ShowMeStep(
                    "amend", tr("Or select it under Orders and press Amend: the ticket takes it.")
                ),
            ]
            if command.qty is not None:
                cues.append(
                    ShowMeStep(
                        "qty", tr("Type the lots that are to remain: {qty}.", qty=command.qty)
                    )
                )
            if command.price is not None:
                cues.append(
                    ShowMeStep(
                        "price", tr("Give the price: {price}.", price=grouped(command.price))
                    )
                )
            if command.trigger is not None:
                text = tr("Give the trigger: {trigger}.", trigger=grouped(command.trigger))
                cues.append(ShowMeStep("stop", text))
            return [*cues, _read_back()]
        case commands.Cancel():
            text = tr("Click your order on the ladder, or select it in its list and press Delete.")
            return [ShowMeStep("order", text)]
        case commands.GiveUp():
            return [ShowMeStep("fills", tr("Select the fill under Fills, and press Give up."))]
        case commands.TakeUp() | commands.Refuse():
            return [
                ShowMeStep("answer", tr("Select {id} in this list, and answer it.", id=command.id))
            ]
        case commands.KillSwitch(on=True):
            return [ShowMeStep("limits", tr("Press F10."))]
        case commands.KillSwitch():
            return [ShowMeStep("limits", tr("Press Release the kill switch."))]
        case commands.Controls():
            return [ShowMeStep("limits", tr("Type the limits, and press Set."))]
        case commands.Clock() | commands.Wait():
            return [ShowMeStep("elsewhere", tr("Send nothing yet: wait for the clock."))]
    if page := PAGES.get(type(command)):
        return _form(command, tr(page))
    return [ShowMeStep("elsewhere", tr("This is done under Trade > Back office."))]


def _form(command: Command, page: str) -> list[ShowMeStep]:
    cues = [ShowMeStep("form", tr("Open Trade > Back office, at {page}.", page=page))]
    for name, text in entries(command).items():
        value = title(text) if name in ("side", "account") else text
        said = tr("Set {field} to {value}.", field=field_title(name), value=value)
        cues.append(ShowMeStep("form", said, name))
    return [
        *cues,
        ShowMeStep("send", tr("Check the form against the instruction, and only then send.")),
    ]


def condition_of(order: NewOrder | Hold) -> TimeInForce:
    return order.tif or "GFD" if isinstance(order, Hold) else order.condition


def _wait(hold: Hold) -> list[ShowMeStep]:
    cues = []
    if hold.trigger is not None:
        text = tr(
            "Choose Stop order, and give the trigger: {trigger}.", trigger=grouped(hold.trigger)
        )
        cues.append(ShowMeStep("stop", text))
    if hold.trail is not None:
        text = tr("Choose Trailing, and give the trail: {trail}.", trail=grouped(hold.trail))
        cues.append(ShowMeStep("stop", text))
    if hold.at:
        cues.append(ShowMeStep("stop", tr("Choose At close.")))
    if hold.after:
        cues.append(
            ShowMeStep("after", tr("Choose the order that it waits for: {id}.", id=hold.after))
        )
    return cues


def _order(order: NewOrder | Hold | JnetOrder | JnetCross) -> list[ShowMeStep]:
    cues = [ShowMeStep("symbol", tr("Check the contract first: {symbol}.", symbol=order.symbol))]
    if isinstance(order, JnetOrder):
        cues.append(
            ShowMeStep("counterparty", tr("Name the other firm: {desk}.", desk=order.counterparty))
        )
    if isinstance(order, JnetCross):
        cues.append(ShowMeStep("counterparty", tr("Choose a cross within this desk.")))
    else:
        cues.append(ShowMeStep("side", tr("Choose the side: {side}.", side=title(order.side))))
    cues.append(ShowMeStep("qty", tr("Type the quantity: {qty}.", qty=order.qty)))
    if isinstance(order, Hold):
        cues += _wait(order)
    if order.price is not None:
        cues.append(ShowMeStep("price", tr("Give the price: {price}.", price=grouped(order.price))))
    elif isinstance(order, NewOrder | Hold):
        cues.append(ShowMeStep("price", tr("Choose Market: the order has no price.")))
    else:
        cues.append(ShowMeStep("price", tr("Choose the last settlement price.")))
    if isinstance(order, NewOrder | Hold):
        condition = " ".join(str(part) for part in (condition_of(order), order.until) if part)
        cues.append(ShowMeStep("condition", tr("Choose the condition: {tif}.", tif=condition)))
    account = f"{title(order.account)} {order.customer or ''}".strip()
    cues.append(ShowMeStep("account", tr("Choose the account: {name}.", name=account)))
    if trade := getattr(order, "closes", None):
        text = tr("Select the lot of {trade} in Accounts, and press Close the lot.", trade=trade)
        return [ShowMeStep("accounts", text)]
    if effect := getattr(order, "effect", None):
        cues.append(ShowMeStep("effect", tr("Choose {effect}.", effect=effect_text(effect))))
    return [*cues, _read_back()]


def _read_back() -> ShowMeStep:
    return ShowMeStep(
        "send", tr("Read the button back against the instruction, and only then send.")
    )
