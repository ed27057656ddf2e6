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

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication
from qasync import QEventLoop

import resources
from engine.classroom.remote import join
from engine.host.ports import LOOPBACK, listening
from engine.messages.commands import NewOrder
from terminal import __version__
from terminal.cli.commands import _terminal_options
from terminal.look.words import tr
from terminal.panels.classroom.strip import strip_of
from terminal.panels.testing.orders import preview_file
from terminal.panels.testing.preview import OrderPreview
from terminal.shell.app import Terminal
from tests.terminal.hands import Hand, click_named, pick, spot, type_into

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"
SYMBOL = "NK225F-202703"
MARKET = ["--day", "2026-12-21", "--seed", "7", "--reference", f"{SYMBOL}=65000"]


class Studio:
    """A terminal with a home of its own, whose clock moves only in `play`."""

    def __init__(self, home, language, options):
        os.environ["KITAHAMA_HOME"] = str(home)
        self.home, self.frames = home, []
        self.ending = "" if language == "en" else f".{language}"
        self.terminal = Terminal(_terminal_options([*MARKET, "--lang", language, *options]))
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


async def shift(studio):
    studio.window.open_file(resources.FOLDER / "shifts" / "1-quiet-morning.yaml")
    await studio.play()
    studio.terminal.features.shifts.begin()
    await studio.play(20)
    await studio.choose("Most urgent conversation")
    await studio.choose("Read back")
    studio.take("shift")


async def sheet(studio):
    preview_file(studio.window, resources.FOLDER / "testing" / "template-en.xlsx")
    while not (preview := studio.window.findChild(OrderPreview)):
        await studio.play()
    click_named(preview, preview.send.text())
    while preview.left:
        await studio.play()
    await studio.play()
    studio.take("sheet", preview)


async def stage(studio):
    studio.five_second_candles()
    await studio.choose("Presentation layout")
    await studio.play(240)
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
            await join(hosting.addresses[0], __version__, "7K9V62YX", f"Trainee {number}")
        )
        order = NewOrder(visits[-1].state.desk, "1", SYMBOL, side, qty, price)
        visits[-1].connect().send(order)
        await studio.play(20)
    shown = strip_of(studio.window).show_board()
    shown.resize(shown.width(), 480)
    for _ in range(5):
        await studio.play()
    studio.take("board", shown)
    for visit in visits:
        await visit.leave()


# Each with its languages, and the command line that starts it.
SCENES = {
    animation: (("en", "ja"), []),
    first_order: (("en", "ja"), []),
    drill: (("en", "ja"), []),
    shift: (("en", "ja"), []),
    sheet: (("en",), ["--phase", "regular", "--crowd", "off"]),
    stage: (("en",), ["--phase", "regular"]),
    board: (("en",), ["--phase", "regular"]),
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
                studio.terminal.quitting.emit()


if __name__ == "__main__":
    application = QApplication(["kitahama"])
    application.setStyle("Fusion")
    application.setQuitOnLastWindowClosed(False)
    with QEventLoop(application) as loop:
        asyncio.set_event_loop(loop)
        loop.run_until_complete(shoot(sys.argv[1:]))
