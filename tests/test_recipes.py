"""The code in the architecture page and the Python page runs as it is written."""

import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
IMPORTS = """
from datetime import datetime, timedelta
from decimal import Decimal
from typing import NamedTuple
from engine import NewOrder
from engine.host import Host, Programme
from engine.basics.why import assumed, because
from engine.messages.commands import command
from engine.state.handlers import handles
from engine.state.lookups import contract_of, sender
from engine.state.market import Market
from engine.views.sight import Sight, view
"""
PANEL_IMPORTS = """
from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.common.panel import Panel
from terminal.workspace import Workspace
from terminal.widgets.basics import column, label
"""
TRIAL = """
from PySide6.QtWidgets import QApplication
from engine.messages.commands import COMMANDS
from engine.messages.fields import from_text
from terminal.cli.options import terminal_options
from terminal.shell import app
from tests.kit import order, setup

application = QApplication([])
terminal = app.Terminal(terminal_options(["--lang", "en"]))
window = terminal.open()
install(window)
terminal.host.start(setup())
window.seat.send(from_text(COMMANDS["greet"], {"by": "ALPHA"}))
print(window.seat.blotter.messages[-1].why)
window.seat.send(order("ALPHA", "a", "buy", 7, 64000))
print(window.show_panel("open_lots").lots.text(), flush=True)
terminal.host.stage(FiveBids(terminal.host))
terminal.host.play_out()
print(window.show_panel("open_lots").lots.text(), flush=True)
import os; os._exit(0)
"""


def blocks(page):
    return re.findall(r"```python\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)


def output_of(script, home):
    environment = os.environ | {"KITAHAMA_HOME": str(home), "QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_command_a_view_a_panel_and_a_programme_can_be_added_as_described(tmp_path):
    command, view, panel, programme = blocks("architecture.md")
    script = "".join((IMPORTS, command, view, PANEL_IMPORTS, panel, programme, TRIAL))
    assert output_of(script, tmp_path).splitlines() == ["ALPHA says: Good morning", "7", "12"]


def test_the_python_page_trades(tmp_path):
    running, library = blocks("python.md")
    assert "Connect to port" in output_of(running, tmp_path)
    assert "'event': 'trade'" in output_of(library, tmp_path)
