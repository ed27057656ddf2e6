"""Starts a window, and prints the time and the loaded modules when its first paint is finished.

`python -m tests.benchmarks.first_paint terminal` starts as `kitahama` does, and waits for the
ladder. `bare` is PySide6 alone: a main window with one label. Every import is late, so that each
start makes its own, in its own order.
"""

import sys
from time import process_time, time


def report_first_paint(widget, then):
    from PySide6.QtCore import QEvent, QObject, QTimer

    def report():
        print(time(), process_time(), *modules, flush=True)
        then()

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Paint:
                watched.removeEventFilter(self)
                modules.extend(sys.modules)
                QTimer.singleShot(0, report)
            return False

    modules = []
    widget.installEventFilter(Watcher(widget))


def bare():
    from PySide6.QtWidgets import QApplication, QLabel, QMainWindow

    application, window = QApplication([]), QMainWindow()
    window.setCentralWidget(label := QLabel("Kitahama"))
    report_first_paint(label, application.quit)
    window.showMaximized()
    return application.exec()


def terminal():
    from terminal.cli import display, main

    def check_and_watch(check=display.check_display):
        check()
        from terminal.shell.app import Terminal

        def open_and_watch(self, open=Terminal.open):
            window = open(self)
            report_first_paint(window.ladders.first.view, self.quit)
            return window

        Terminal.open = open_and_watch

    display.check_display = check_and_watch
    return main(["--lang", "en", "--seed", "1"])


if __name__ == "__main__":
    sys.exit({"bare": bare, "terminal": terminal}[sys.argv[1]]())
