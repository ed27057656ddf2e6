"""Show me in the back office: turns to a command's page, and fills in its real form."""

from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from engine.messages import commands
from engine.messages.commands import Command
from engine.messages.fields import as_text
from terminal.common.forms import CommandForm
from terminal.look.words import later, tr
from terminal.panels.back_office import office_of
from terminal.workspace import Workspace

# The heading of the page that has each command's form.
PAGES: Final[dict[type, str]] = {
    commands.Exercise: later("Expiry and exercise"),
    commands.Abandon: later("Expiry and exercise"),
    commands.Tender: later("Deliveries"),
    commands.ApplyForCorrection: later("Applications"),
    commands.ApplyForSpecial: later("Applications"),
    commands.ApplyForActing: later("Applications"),
    commands.Transfer: later("Transfers"),
    commands.MemberLink: later("Transfers"),
    commands.Designate: later("Transfers"),
}


def entries(command: Command) -> dict[str, str]:
    """What a hand puts into the form's fields. The form knows the desk and the id itself."""
    given, known = command._asdict().items(), ("by", "id", "agreed")
    return {name: as_text(v) for name, v in given if v is not None and name not in known}


def work_form(window: Workspace, command: Command, target: str, field: str) -> QWidget:
    """Does one step, and returns the control that it is about."""
    office = office_of(window)
    (item,) = office.list.findItems(tr(PAGES[type(command)]), Qt.MatchFlag.MatchExactly)
    page = office.open(office.list.row(item))
    (form,) = (one for one in page.findChildren(CommandForm) if one.kind is type(command))
    if target == "send":
        return form.send_button
    if field:
        form.set(field, entries(command)[field])
        return form.inputs[field]
    for name in form.inputs:  # A wrong try may have left something in any of them.
        form.set(name, "")
    return form
