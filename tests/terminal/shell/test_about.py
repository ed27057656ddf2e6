from importlib.metadata import version

from PySide6.QtWidgets import QLabel, QListWidget, QPlainTextEdit

from terminal import __version__
from terminal.shell import licences


def test_about_gives_the_version_the_icon_and_each_librarys_licence(window):
    (about,) = [a for a in window.menus["help"].actions() if a.text() == "About Kitahama"]
    about.trigger()
    (box,) = [w for w in window.children() if w.property("windowTitle") == "About Kitahama"]
    labels = box.findChildren(QLabel)
    assert f"Kitahama {__version__}" in [label.text() for label in labels]
    assert any(not label.pixmap().isNull() for label in labels)
    names, terms = box.findChild(QListWidget), {}
    for place in range(names.count()):
        names.setCurrentRow(place)
        terms[names.currentItem().text()] = box.findChild(QPlainTextEdit).toPlainText()
    assert "LGPL-3.0" in terms[f"PySide6_Essentials {version('PySide6_Essentials')}"]
    # Only pydantic asks for this one.
    assert "Permission is hereby granted" in terms[f"pydantic_core {version('pydantic_core')}"]
    assert all(terms.values()) and f"pytest {version('pytest')}" not in terms


def test_the_windows_package_adds_the_licences_in_its_folder(tmp_path, monkeypatch):
    (tmp_path / "licences").mkdir()
    (tmp_path / "licences" / "libffi 3.7.txt").write_text("Its terms", "utf-8")
    monkeypatch.setattr("sys.prefix", str(tmp_path))
    assert ("libffi 3.7", "Its terms") in licences.parts()
