"""The manual's pictures, taken from the real window. The tests do not run this.

    python -m tests.generate.pictures [SCENE ...]

It needs ImageMagick's `convert`, a Japanese font, and a screen of 1366 by 768 or more, such as
`xvfb-run` gives. The scenes move the clock themselves, so a seed gives the same market each time.
"""

import asyncio
import os
import subprocess
import sys
from decimal import Decimal
from math import inf
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication
from qasync import QEventLoop

import resources
from engine.basics.text import parse_time
from engine.classroom.remote import join
from engine.host.ports import LOOPBACK, listening
from engine.messages.commands import Clock, NewOrder
from resources.certification.order_system import OrderSystem
from terminal import __version__
from terminal.cli.options import terminal_options
from terminal.ladder.stops import StopMenu
from terminal.look.words import tr
from terminal.panels.classroom.strip import strip_of
from terminal.panels.give_up.form import GiveUpForm
from terminal.panels.testing.day_form import DayForm
from terminal.panels.testing.orders import preview_file
from terminal.panels.testing.preview import OrderPreview
from terminal.panels.training.guide import Guide
from terminal.shell.app import Terminal
from tests.bars import invented, labo
from tests.terminal.hands import Hand, click_named, click_row, pick, spot, type_into

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"
SYMBOL = "NK225F-202703"
MARKET = ["--day", "2026-12-21", "--seed", "7", "--reference", f"{SYMBOL}=65000"]
OPEN = ["--phase", "regular"]


class Studio:
    """A terminal with a home of its own, whose clock moves only in `play`."""

    def __init__(self, home, language, options):
        os.environ["KITAHAMA_HOME"] = str(home)
        self.home, self.language, self.frames = home, language, []
        self.ending = "" if language == "en" else f".{language}"
        self.terminal = Terminal(terminal_options([*MARKET, "--lang", language, *options]))
        self.terminal.settings.hint = False
        self.window = window = self.terminal.open()
        self.host, self.hand, self.ladder = window.host, Hand(window), window.ladders.first
        window.showNormal()
        window.resize(1366, 768)
        window.ladders.open_all([])
        window.docks.arrange()
        window.activateWindow()

    async def play(self, seconds=0):
        for step in [1] * seconds + [0] * 6:  # The last few let the panels catch up.
            self.host.tick(step, inf)
            self.host.publish(urgent=True)
            await asyncio.sleep(0 if step else 0.05)

    async def choose(self, text):
        """An item of any menu, by its English name."""
        found = (a for a in self.window.findChildren(QAction) if a.text() == tr(text))
        next(found).trigger()
        await self.play()

    async def click_ladder(self, lane, price):
        self.hand.click(self.ladder.view, spot(self.ladder.view, lane, price))
        await self.play()

    async def confirm(self):
        self.hand.click(self.ladder.confirm)
        await self.play()

    async def go_to(self, time):
        self.window.seat.supervising.send(Clock(parse_time(time)))
        await self.play(5)

    async def shown(self, kind):
        while not (found := self.window.findChild(kind)):
            await self.play()
        return found

    async def send(self, ticket, customer):
        """With the second Enter that a dangerous order asks for."""
        type_into(ticket.account.reference, customer)
        await self.play()
        self.hand.press(Qt.Key.Key_Return, on=ticket.qty)
        await self.play()
        if ticket.send_button.text().startswith("Yes"):
            self.hand.press(Qt.Key.Key_Return, on=ticket.qty)
            await self.play()

    async def deal(self, side, lots, customer):
        """A market order, from the ticket."""
        ticket = self.window.show_panel("ticket")
        ticket.begin(side)
        ticket.type.set_value("market")
        type_into(ticket.qty, str(lots))
        await self.send(ticket, customer)

    def five_second_candles(self):
        pick(self.window.show_panel("chart").interval, "5")

    def _grab(self, widget):
        path = self.home / f"{len(list(self.home.glob('*.png')))}.png"
        (widget or self.window).grab().save(str(path))
        return path

    def take(self, name, widget=None):
        convert(self._grab(widget), "-colors", 128, f"PNG8:{FOLDER / name}{self.ending}.png")

    def film(self, seconds):
        """One frame of the animation, shown for so long."""
        self.frames += ["-delay", round(100 * seconds), self._grab(None)]


def convert(*words):
    subprocess.run(["convert", "+dither", *map(str, words[:-1]), "-strip", words[-1]], check=True)


async def animation(studio):
    """An order in the opening auction, and then a fall to the price limit."""
    studio.film(1.5)
    await studio.click_ladder("buy", 65050)
    studio.film(1.2)
    await studio.confirm()
    studio.film(1.2)
    for seconds in (50, 50, 45):
        await studio.play(seconds)
        studio.film(0.5)
    studio.five_second_candles()
    for _ in range(5):
        await studio.play(15)
        studio.film(0.5)
    await studio.choose("SCB: limit down")
    for _ in range(6):
        await studio.play(5)
        studio.film(0.5)
    await studio.play(2)
    studio.film(3)
    convert(
        *studio.frames, "+remap", "-layers", "Optimize", FOLDER / f"kitahama{studio.ending}.gif"
    )


async def first_order(studio):
    await studio.click_ladder("buy", 64970)
    await studio.confirm()
    studio.take("first-order")


async def drill(studio):
    """The first task, with a lot too many."""
    studio.window.open_file(resources.FOLDER / "drills" / "01-first-order.yaml")
    await studio.play()
    await studio.choose("Go on with the drill")
    order = studio.terminal.features.trainer.attempt.task.answer[0].command
    type_into(studio.ladder.qty, str(order.qty + 1))
    await studio.click_ladder("buy", order.price)
    await studio.confirm()
    studio.take("drill")


async def first_request(studio):
    studio.window.open_file(resources.FOLDER / "shifts" / "1-quiet-morning.yaml")
    await studio.play()
    studio.terminal.features.shifts.begin()
    await studio.play(20)
    await studio.choose("Most urgent conversation")


async def shift(studio):
    await first_request(studio)
    await studio.choose("Read back")
    studio.take("shift")


async def sheet(studio):
    preview_file(studio.window, resources.FOLDER / "testing" / f"template-{studio.language}.xlsx")
    preview = await studio.shown(OrderPreview)
    click_named(preview, preview.send.text())
    while preview.left:
        await studio.play()
    await studio.play()
    studio.take("sheet", preview)


async def stage(studio):
    studio.five_second_candles()
    await studio.choose("Presentation layout")
    await studio.play(120)
    await studio.choose("SCB: limit down")
    await studio.play(35)
    studio.take("stage")


async def board(studio):
    hosting = studio.terminal.features.classes.membership.hosting
    hosting.open(listening(LOOPBACK, 7470), "7K9V62YX")
    await studio.play(5)
    visits = []
    for number, (side, qty, price) in enumerate(
        [("buy", 3, None), ("sell", 5, None), ("buy", 2, Decimal(64005))], 1
    ):
        visits.append(
            await join(hosting.addresses[0], __version__, "7K9V62YX", f"{tr('Trainee')} {number}")
        )
        order = NewOrder(visits[-1].state.desk, "1", SYMBOL, side, qty, price)
        visits[-1].connect().send(order)
        await studio.play(20)
    shown = strip_of(studio.window).show_board()
    shown.resize(shown.width(), 480)
    for _ in range(5):
        await studio.play()
    studio.take("board", shown)
    if studio.language == "en":
        shown.pages.setCurrentWidget(shown.plan)
        await studio.play()
        studio.take("plan", shown)
    for visit in visits:
        await visit.leave()


async def bracket(studio):
    """An entry at the offer, so that it fills and its two exits are placed."""
    await studio.play(5)
    view = studio.ladder.view
    view.menu_asked.emit(view.contract.grid.move(view.contract.mark, 1), QPoint())
    menu = await studio.shown(StopMenu)
    buy = next(action for action in menu.actions() if action.menu())
    buy.menu().actions()[0].trigger()
    menu.close()
    await studio.play()
    await studio.confirm()
    studio.take("bracket")


async def margin_call(studio):
    await studio.deal("buy", 5, "DEMO-2")
    await studio.choose("SCB: limit down")
    await studio.play(35)
    await studio.go_to("17:00")
    await studio.choose("Customers' accounts")
    click_row(studio.window.show_panel("accounts").table, 0)
    await studio.play()
    studio.take("margin-call")


async def give_up(studio):
    """A customer's J-NET trade, on its way to a third firm."""
    await studio.choose("J-NET ticket")
    ticket = studio.window.show_panel("jnet_ticket")
    pick(ticket.counterparty, "BRAVO")
    type_into(ticket.qty, "10")
    type_into(ticket.price, "65004.5")
    await studio.send(ticket, "DEMO-1")
    await studio.play(5)
    fills = studio.window.show_panel("fills")
    click_row(fills.table, 0)
    click_named(fills, "Give up…")
    form = await studio.shown(GiveUpForm)
    pick(form.shares[0].to, "CHARLIE")
    click_named(form, form.send_button.text())
    await studio.play(5)
    await studio.choose("Give-up inbox")
    click_row(studio.window.show_panel("give_up").table, 0)
    await studio.play()
    studio.take("give-up")


async def error(studio):
    """The first customer's buy is entered as a sell."""
    await first_request(studio)
    await studio.deal("sell", 7, "C-101")
    await studio.play(5)
    studio.window.show_panel("fills")
    await studio.choose("Tell the supervisor")
    studio.take("error")


async def course(studio):
    await studio.choose("Course…")
    studio.take("course", studio.window.findChild(Guide).course.window())


async def rewind(studio):
    await studio.play(20)
    await studio.click_ladder("buy", 64940)
    await studio.confirm()
    await studio.play(20)
    click_row(studio.window.show_panel("messages").table, 1)
    await studio.choose("Rewind to the selected message")
    await studio.play()
    studio.take("rewind")


async def certification(studio):
    """The example system follows the prompts, up to the first question about an order."""
    fix, panel = studio.terminal.features.fix, studio.window.show_panel("certification")
    fix.port.open(0)
    system, done = OrderSystem(fix.port.number, "ALPHA"), None
    type_into(panel.head[0], "Example")
    click_named(panel, "Core suite")
    while not (prompt := fix.certifying.prompt) or prompt.action != "state":
        if prompt and prompt is not done:
            belief = system.answer((done := prompt).for_driver())
            if prompt.action == "position":
                type_into(panel.numbers["net"], str(belief["net"]))
                click_named(panel, "Answer")
        await studio.play()
    await studio.play()
    studio.take("certification")


async def real_day(studio):
    """The bars are invented, as Kitahama ships no price history."""
    closes = {16: 64200, 17: 64850, 18: 65100, 21: 62400, 22: 63350}
    days = [
        invented((f"2026-12-{day} 08:45", opening), (f"2026-12-{day} 15:40", close))
        for (day, close), opening in zip(closes.items(), [64000, *closes.values()], strict=False)
    ]
    (path := studio.home / "bars.csv").write_text(labo(bar for day in days for bar in day), "utf-8")
    studio.window.open_file(path)
    form = await studio.shown(DayForm)
    await studio.play()
    click_row(form.table, 3)
    studio.take("real-day", form)


async def demo(studio):
    studio.window.open_file(resources.FOLDER / "demos" / "4-jnet-and-give-up.yaml")
    await studio.play()
    await studio.choose("Presentation layout")
    for _ in range(7):
        await studio.choose("Next scene")
        await studio.play(5)
    studio.take("demo")


# Each with its languages, and the command line that starts it.
SCENES = {
    animation: (("en", "ja"), []),
    first_order: (("en", "ja"), []),
    drill: (("en", "ja"), []),
    shift: (("en", "ja"), []),
    sheet: (("en", "ja"), [*OPEN, "--crowd", "off"]),
    stage: (("en", "ja"), OPEN),
    board: (("en", "ja"), OPEN),
    bracket: (("en",), OPEN),
    margin_call: (("en",), OPEN),
    give_up: (("en",), OPEN),
    error: (("en",), []),
    course: (("en",), []),
    rewind: (("en",), OPEN),
    certification: (("en",), []),
    real_day: (("en",), []),
    demo: (("en",), []),
}


async def shoot(names):
    for scene, (languages, options) in SCENES.items():
        for language in languages if not names or scene.__name__ in names else ():
            with TemporaryDirectory() as home:
                studio = Studio(Path(home), language, options)
                await studio.play()
                await scene(studio)
                studio.terminal.quit()
                for close in studio.terminal.before_quitting:
                    await close()
                studio.terminal.finish()


if __name__ == "__main__":
    application = QApplication(["kitahama"])
    application.setStyle("Fusion")
    application.setQuitOnLastWindowClosed(False)
    with QEventLoop(application) as loop:
        asyncio.set_event_loop(loop)
        loop.run_until_complete(shoot(sys.argv[1:]))
