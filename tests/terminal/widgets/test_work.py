import gc
import threading

from PySide6.QtWidgets import QWidget

from terminal.widgets.work import Work


def test_garbage_is_never_freed_by_the_working_thread(window, until):
    freed_by, done = [], []

    class Closed(QWidget):
        def __del__(self):
            freed_by.append(threading.current_thread())

    gc.enable()
    gc.collect()
    closed = Closed()
    closed.itself = closed
    del closed
    Work(window, "Working…", lambda _: [[] for _ in range(100_000)], done.append).start()
    until(lambda: done)
    gc.collect()
    assert freed_by == [threading.main_thread()]
    assert gc.isenabled()
