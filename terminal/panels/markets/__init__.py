"""Looking at the market: lists, the chart, the tape, specifications and the option chain."""

from collections.abc import Callable
from datetime import datetime

from engine.messages.commands import ApplyForFlexible, ApplyForStrike
from engine.rulebook.products import Product
from engine.views.boards import Listed, listed
from terminal.common.forms import CommandForm
from terminal.look.words import tr
from terminal.panels.markets.board import ProductBoard
from terminal.panels.markets.chain import OptionChain
from terminal.panels.markets.chart import Chart
from terminal.panels.markets.products import ProductTree
from terminal.panels.markets.specification import ContractSheet
from terminal.panels.markets.tape import SessionFigures, TimeAndSales
from terminal.panels.markets.watch_list import WatchList
from terminal.panels.replay.rewind import Rewind
from terminal.widgets.dialogs import show_tool
from terminal.widgets.fields import type_over
from terminal.workspace import Application as Application
from terminal.workspace import Role, Workspace


def install(window: Workspace, rewind: Rewind) -> None:
    seat = window.seat
    watch_list = WatchList(seat, window.ladders.open)

    def show_chain(series: str = "") -> None:
        chain = window.show_panel("chain", tall=True)
        if isinstance(chain, OptionChain) and series:
            chain.show_series(series)

    def find_product() -> None:
        products = window.show_panel("products")
        assert isinstance(products, ProductTree)
        type_over(products.search)

    def replay(moment: datetime) -> None:
        rewind.go(lambda session: session.timeline.place_at(moment))

    def apply_for_strike(boards: tuple[Listed, ...]) -> None:
        """In the chosen series, or else the nearest of an option on the same underlying."""
        chosen = seat.contract
        options = (board for board in boards if board.product.strikes and board.series)
        board = min(
            options,
            key=lambda b: (
                b.product is not chosen.product,
                b.product.underlying != chosen.product.underlying,
                b.product.code,
            ),
        )
        series = chosen.series if board.product is chosen.product else board.series[0]
        initial = {"product": board.product.code, "series": series.name}
        apply_for(ApplyForStrike, tr("A new strike"), initial, lambda product: product.strikes)

    def apply_for(
        kind: type,
        heading: str,
        initial: dict[str, str],
        products: Callable[[Product], object],
        note: str = "",
    ) -> None:
        form = CommandForm(
            seat, kind, heading, tr("Apply"), note, initial=initial, products=products
        )
        show_tool(window, heading, form)

    window.add_panel("market", tr("Market"), lambda: watch_list)
    window.add_panel(
        "products", tr("Products"), lambda: ProductTree(seat, watch_list.add, show_chain), "market"
    )
    go_to = replay if window.role == Role.OWNER else None  # The recording is on the host.
    window.add_panel("chart", tr("Chart"), lambda: Chart(seat, go_to))
    window.add_panel("tape", tr("Time and sales"), lambda: TimeAndSales(seat), "chart")
    window.add_panel("figures", tr("By session"), lambda: SessionFigures(seat), "chart")
    window.add_panel("sheet", tr("Contract sheet"), lambda: ContractSheet(seat), "why")
    window.add_panel(
        "board", tr("Product board"), lambda: ProductBoard(seat), "orders", shown=False
    )
    window.add_panel("chain", tr("Option chain"), lambda: OptionChain(seat), "orders", shown=False)
    window.offer("find_product", find_product)
    window.offer("chain", show_chain)
    window.offer("product_board", lambda: window.show_panel("board", tall=True))
    window.offer("new_strike", lambda: seat.ask(listed).then(apply_for_strike))
    window.offer(
        "flexible",
        lambda: apply_for(
            ApplyForFlexible,
            tr("A flexible contract"),
            {},
            lambda p: p.flexible,
            tr("Write the last day as in 2027-06-30. A future needs no more."),
        ),
    )
