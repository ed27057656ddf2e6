"""A form for any command, made from the command's own fields."""

from collections.abc import Callable, Mapping
from typing import Any, Final

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QFormLayout, QGroupBox, QLabel, QLineEdit, QWidget
from shiboken6 import isValid

from engine.basics.errors import InputError, about
from engine.messages.commands import Command
from engine.messages.events import Event, Halted, rejection_in
from engine.messages.fields import Field, as_text, fields_of, from_text
from engine.rulebook.products import Product
from engine.views.explain import headline
from terminal.client.seat import Seat
from terminal.common.contract_inputs import SymbolEdit
from terminal.look.citations import with_rule
from terminal.look.words import field_title, say, say_fault, tr
from terminal.widgets.basics import STRETCH, button, column, label, reveal, row, set_text
from terminal.widgets.composing import commit_typing
from terminal.widgets.fields import Contents, Remembered, contents_of, fill_in, on_change
from terminal.widgets.inputs import Choice, WholeEdit

_DESK_FIELDS: Final = ("by", "participant", "counterparty", "to", "via", "buyer", "seller")
_MOST_IN_A_COLUMN: Final = 9


def form_layout(*rows: tuple[str, Any]) -> QFormLayout:
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setHorizontalSpacing(8)
    layout.setVerticalSpacing(4)
    layout.setLabelAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for text, widget in rows:
        layout.addRow(label(text, "dim"), widget)
    return layout


def send_from(line: QLabel, seat: Seat, command: Command) -> None:
    """Sends a form's command, and shows the exchange's answer on a line under that form."""

    def show(events: list[Event]) -> None:
        if not isValid(line):  # The form was closed meanwhile.
            return
        if rejected := rejection_in(events):
            set_text(line, with_rule(rejected.why), "bad")
        elif not seat.bridge.live:
            set_text(line, tr("Not sent: the screen shows the past."), "warning")
        elif not events and command in seat.in_flight.commands:
            set_text(line, tr("Sent. The exchange has not answered yet."), "warning")
        elif scb := [e for e in events if isinstance(e, Halted) and e.cause == "scb"]:
            set_text(line, say(scb[0].why), "good")  # Its headline names one product of many.
        else:
            set_text(line, say(headline(events[-1])) if events else tr("Done."), "good")
        reveal(line)

    seat.send(command, show)
    if isValid(line) and command in seat.in_flight.commands:  # The last answer is not this one's.
        show([])


def close_with_desk(tool: QWidget, seat: Seat) -> None:
    """For a small window that is about one desk's business in the market on screen."""
    seat.desk_changed.connect(tool.close)
    seat.bridge.loaded.connect(tool.close)


class CommandForm(QGroupBox):
    """`fixed` fields are not shown; `initial` ones start with that text. `products` narrows
    the products and underlyings on offer.

    The form fills in `by` and a required `id` itself, unless `initial` names them. Where it
    fills in `by`, each desk has its own contents.
    """

    def __init__(
        self,
        seat: Seat,
        kind: Any,
        heading: str,
        action: str = "",
        note: str = "",
        fixed: Mapping[str, str] | None = None,
        initial: Mapping[str, str] | None = None,
        products: Callable[[Product], object] = lambda _: True,
    ) -> None:
        super().__init__(heading)
        self.seat, self.kind, self.fixed = seat, kind, dict(fixed or {})
        self._offered = products
        initial, fields = initial or {}, fields_of(kind)
        self._implied = {"by", "id"} & fields.keys() - initial.keys() - self.fixed.keys()
        hidden = self._implied | self.fixed.keys()
        self.inputs = {
            name: self._input(field) for name, field in fields.items() if name not in hidden
        }
        self._list_choices()
        for name, text in initial.items():
            self.set(name, text)
        self.outcome, self.send_button = label(wrap=True), button(action or tr("Send"), self.send)
        self.outcome.hide()
        for signal in (seat.bridge.loaded, seat.desk_changed):
            signal.connect(self.outcome.hide)
        if isinstance(customer := self.inputs.get("customer"), QLineEdit):
            customer.textEdited.connect(self._name_customer)
        notes = [label(note, "dim", wrap=True)] if note else []
        titled = [(field_title(name), widget) for name, widget in self.inputs.items()]
        self.columns = 2 if len(titled) > _MOST_IN_A_COLUMN else 1
        half = len(titled) // self.columns
        rows = row(*(form_layout(*part) for part in (titled[:half], titled[half:]) if part))
        self.setLayout(
            column(*notes, rows, row(STRETCH, self.send_button), self.outcome, STRETCH, margin=8)
        )
        self._spent = False
        on_change(self, self._touch)
        self._drafts = Remembered(self._draft, self._put_back, self._draft(), seat.desk)
        if "by" in self._implied:
            seat.desk_changed.connect(self._change_desk)

    def set(self, name: str, text: str) -> None:
        widget = self.inputs[name]
        if isinstance(widget, Choice):
            widget.set_value(text)
        elif isinstance(widget, QCheckBox):
            widget.setChecked(text == "true")
        elif isinstance(widget, QLineEdit):
            widget.setText(text)

    def given(self) -> dict[str, str]:
        return {name: _text_of(widget) for name, widget in self.inputs.items()}

    def send(self) -> None:
        commit_typing(self.focusWidget())
        implied = {
            name: self.seat.desk if name == "by" else self.seat.new_id() for name in self._implied
        }
        try:
            command = from_text(self.kind, implied | self.fixed | self.given())
        except InputError as error:
            set_text(
                self.outcome, say_fault(about(field_title(error.field or ""), error.cause)), "bad"
            )
            reveal(self.outcome)
            return
        self._spent = True
        self.submit(command)

    def submit(self, command: Any) -> None:
        send_from(self.outcome, self.seat, command)

    def _leave_symbol(self, edit: SymbolEdit) -> None:
        """Enter there picks a contract, as on the ticket. It sends only from a lone field."""
        if edit.is_completing():
            return
        if len(self.inputs) == 1:
            self._enter()
        else:
            self.focusNextChild()

    def _enter(self) -> None:
        if self._spent:
            text = tr("Already sent. To send it again as it is, click the button.")
            set_text(self.outcome, text, "warning")
        else:
            self.send()

    def _touch(self) -> None:
        self._spent = False

    def _change_desk(self) -> None:
        self._drafts.turn_to(self.seat.desk)

    def _draft(self) -> tuple[Contents, bool]:
        return contents_of(self), self._spent

    def _put_back(self, draft: tuple[Contents, bool]) -> None:
        fill_in(self, draft[0])
        self._spent = draft[1]

    def _name_customer(self, reference: str) -> None:
        """With the own account left chosen, the reference would be ignored."""
        if reference and "account" in self.inputs:
            self.set("account", "customer")

    def _input(self, field: Field) -> QWidget:
        blank = () if field.required or field.default is not None else ("",)
        if field.choices:
            choice = Choice((*blank, *field.choices))
            choice.set_value(str(field.default))
            return choice
        if field.types == {bool}:
            box = QCheckBox()
            box.setChecked(bool(field.default))
            return box
        if field.types == {str} and field.name in (*_DESK_FIELDS, "product", "underlying"):
            return Choice(blank, str)
        if field.name == "symbol":
            symbol = SymbolEdit(self.seat)
            symbol.returnPressed.connect(lambda: self._leave_symbol(symbol))
            return symbol
        edit = QLineEdit() if field.name == "text" else WholeEdit()
        if field.default is not None:
            edit.setText(as_text(field.default))
        edit.returnPressed.connect(self._enter)
        return edit

    def _list_choices(self) -> None:
        rules, product = self.seat.rules, self.seat.contract.product
        offered = list(filter(self._offered, rules.products.values()))
        lists = {
            "product": sorted(p.code for p in offered),
            "underlying": sorted({p.underlying for p in offered}),
        }
        current = {"product": product.code, "underlying": product.underlying}
        for name, widget in self.inputs.items():
            field = fields_of(self.kind)[name]
            if isinstance(widget, Choice) and not field.choices:
                is_new = not widget.count()
                widget.set_values(
                    [*([] if field.required else [""]), *lists.get(name, rules.desks)]
                )
                if is_new:
                    widget.set_value(current.get(name, ""))

    def showEvent(self, event: QShowEvent) -> None:
        self._list_choices()


def _text_of(widget: QWidget) -> str:
    if isinstance(widget, Choice):
        return widget.value()
    if isinstance(widget, QCheckBox):
        return as_text(widget.isChecked())
    if isinstance(widget, SymbolEdit):
        return widget.symbol()
    return widget.text() if isinstance(widget, QLineEdit) else ""
