"""What the exchange can suspend by itself, while the auction market goes on."""

from typing import Final

from engine.basics.terms import Service
from engine.basics.why import Refusal, Source, Why, because, rule
from engine.state.contract import Contract

SOURCES: Final[dict[Service, Source]] = {
    "rfq": rule("BR 27(2)"),
    "exercise": rule("BR 38"),
    "jnet": rule("J-NET 5"),
}


def check_running(contract: Contract, what: Service) -> None:
    for name in contract.board.stopped.get(what, ()):
        if name in (contract.symbol, contract.product.code):
            raise Refusal("suspended", stopped(what, name))


def stopped(what: Service, name: str) -> Why:
    if what == "rfq":
        return because(
            "The exchange has suspended requests for quotes in {products}. Trading goes on.",
            SOURCES[what],
            products=name,
        )
    if what == "exercise":
        return because(
            "The exchange has suspended exercise in {products}, and refuses notices of exercise. "
            "Earlier notices and exercise at expiry stand (assumed).",
            SOURCES[what],
            products=name,
        )
    return because(
        "The exchange has suspended J-NET in {products}. The auction market goes on.",
        SOURCES[what],
        products=name,
    )
