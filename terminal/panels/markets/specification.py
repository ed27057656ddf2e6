"""The contract sheet: every figure of the chosen contract, with its rule and its mark."""

from html import escape

from PySide6.QtWidgets import QTextBrowser

from engine.basics.why import because, phrase
from engine.views.specification import Term, specification, spread_specification
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.tones import MARK_TONES
from terminal.look.citations import cite
from terminal.look.theme import colour
from terminal.look.words import name_of, say, title
from terminal.widgets.basics import column


class ContractSheet(Panel):
    refresh_seconds = 1
    shows_orders = False

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.page, self._html = QTextBrowser(), ""
        self.setLayout(column(self.page))

    def refresh(self) -> None:
        contract = self.seat.contract
        product, dim = contract.product, colour("dim").name()
        describe = spread_specification if contract.is_spread else specification
        lines = describe(self.seat.rules, product, contract.series)
        if contract.limits:
            today = because(
                "{low} to {high}, set from {reference}",
                product.limit,
                reference=contract.show(contract.reference),
                low=contract.show(contract.limits[0]),
                high=contract.show(contract.limits[1]),
            )
            lines.insert(0, Term(phrase("Today's limits"), today))
        tones = {mark: colour(tone).name() for mark, tone in MARK_TONES.items()}
        rows = "".join(
            f'<tr bgcolor="{colour("panel" if place % 2 else "stripe").name()}">'
            f'<td width="34%" style="color:{dim}">{escape(say(name))}</td>'
            f"<td>{escape(say(figure))}<br><small>"
            f'<span style="color:{tones[figure.mark]}">{title(figure.mark)}</span> '
            f'<span style="color:{dim}">{escape(cite(figure.rule))}</span></small></td></tr>'
            for place, (name, figure) in enumerate(lines)
        )
        heading = f"<b>{escape(name_of(product))}</b><br>{contract.symbol}"
        html = f'{heading}<table width="100%" cellspacing="0" cellpadding="3">{rows}</table>'
        if html != self._html:
            self._html = html
            self.page.setHtml(html)
