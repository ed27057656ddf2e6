"""Asks every view, with arguments made up from their names."""

from datetime import date
from decimal import Decimal
from importlib import import_module
from inspect import signature
from pkgutil import walk_packages

import engine
from engine.basics.symbols import Symbol
from engine.views.sight import VIEWS

for module in walk_packages(engine.__path__, "engine."):  # so that every view is registered
    import_module(module.name)


def untouched_option(market):
    """One that no command has named, so that looking at it has to make it."""
    board = market.boards["EQOP"]
    month, strikes = list(board.strikes.items())[-1]
    return str(Symbol("EQOP", month, None, "P", strikes.all(board.product)[0]))


def questions(market, command):
    """Each view with its arguments: about what the command names, and about an option."""
    option = untouched_option(market)
    trade = next(reversed(market.trades), "T1")
    for symbol in dict.fromkeys((getattr(command, "symbol", None) or option, option)):
        product, _, series = symbol.partition("-")
        known = {
            "symbol": symbol,
            "typed": symbol,
            "product": product,
            "series": series[:6],
            "day": None,
            "after": None,
            "coupon": Decimal(1),
            "issued": date(2025, 3, 20),
            "matures": date(2035, 3, 20),
            "command": command,
            "id": getattr(command, "id", "none"),
            "fills": ((getattr(command, "trade", trade), getattr(command, "side", "buy")),),
            "account": "own",
            "first": 1,
            "customer": "C-1",
        }
        for view in VIEWS.values():
            wanted = list(signature(view.work).parameters.values())[1:]
            yield view, [known.get(p.name, p.default) for p in wanted]
