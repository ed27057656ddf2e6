"""What the manual tells a reader to choose or to type is there, and works."""

import re
import shlex
import tomllib
from importlib.util import find_spec

import pytest
from PySide6.QtWidgets import QMenu

import resources
from terminal.cli import main
from terminal.manual import pages
from tests.generate.command_line import READERS, parser_of

PAGES = {page: page.read_text("utf-8") for page in sorted(pages.folder().rglob("*.md"))}
COMMANDS = [
    shlex.split(line, comments=True)[1:]
    for text in PAGES.values()
    for block in re.findall(r"^```sh\n(.*?)^```", text, re.M | re.S)
    for line in block.splitlines()
    if line.startswith("kitahama ")
]


def paths_in(menu, above=()):
    for action in menu.actions():
        path = (*above, re.sub(r"\(&\w\)|&|…", "", action.text()).strip())
        yield " > ".join(path)
        if isinstance(inner := action.menu(), QMenu):
            yield from paths_in(inner, path)


def test_every_menu_item_that_is_named_exists(launch):
    items = {path for lang in ("ja", "en") for path in paths_in(launch(lang=lang).menuBar())}
    named = {
        (page.name, " ".join(path.split()).rstrip("…"))
        for page, text in PAGES.items()
        for path in re.findall(r"\*\*([^*]+)\*\*", text)
        if re.search(r"\s>\s", path)
    }
    assert named and [(page, path) for page, path in sorted(named) if path not in items] == []


def test_no_link_leaves_the_manual():
    targets = {
        (page.parent / name).resolve()
        for page, text in PAGES.items()
        for name in re.findall(r"\]\(([^)#\s]+)", text)
    }
    assert [target for target in targets if not target.is_relative_to(pages.folder())] == []


def test_every_section_that_a_panel_leads_to_exists():
    subjects = tomllib.loads((resources.FOLDER / "manual" / "subjects.toml").read_text("utf-8"))
    for module, target in subjects.items():
        name, _, anchor = target.partition("#")
        headings = (section.heading for section in pages.sections_of(pages.folder() / name))
        assert find_spec(f"terminal.{module}"), module
        assert anchor in ("", *map(pages.anchor_of, headings)), target


@pytest.mark.parametrize("arguments", COMMANDS, ids=" ".join)
def test_every_command_is_understood(arguments):
    readers = {parser_of(read).prog: read for read in READERS}
    if read := readers.get(f"kitahama {arguments[0]}"):
        assert read(arguments[1:])
    else:
        assert readers["kitahama"](arguments)


def test_the_references_commands_pass(tmp_path, monkeypatch):
    def example(name, language):
        return re.search(f"```{language}\n(.*?)```", PAGES[pages.folder() / name], re.S)[1]

    def commands(name):
        lines = re.findall(r"^kitahama (.+)", PAGES[pages.folder() / name], re.M)
        return [shlex.split(line) for line in lines]

    monkeypatch.chdir(tmp_path)
    scenario = example("scenarios.md", "yaml")
    for name, text in {
        "morning.yaml": scenario,
        "afternoon.yaml": "steps: [{show: position, by: ALPHA, symbol: NK225F-202703}, "
        "{expect: position, net: 3}]",
        "market.yaml": scenario.partition("steps:")[0],
        "cases.csv": example("testing.md", "csv"),
    }.items():
        (tmp_path / name).write_text(text, "utf-8")
    for arguments in (*commands("sessions.md"), *commands("testing.md")):
        assert main(arguments) == 0, arguments
    assert "off_tick" in (tmp_path / "conformance.html").read_text("utf-8")

    certify_the_example, _ = commands("certify.md")
    assert main([*certify_the_example, "--only", "logon"]) == 0


@pytest.mark.parametrize(
    ("name", "file", "answers", "code"),
    [
        ("simulation.md", 0, None, 0),
        ("writing-lessons.md", 0, 1, 1),  # the answers that are meant to fail
        ("writing-lessons.md", 2, None, 0),
        ("writing-lessons.md", 2, 3, 1),  # one request of three is dealt with
    ],
)
def test_an_example_plays(name, file, answers, code, tmp_path):
    def saved(place):
        (path := tmp_path / f"{place}.yaml").write_text(blocks[place], "utf-8")
        return str(path)

    blocks = re.findall(r"```yaml\n(.*?)```", PAGES[pages.folder() / name], re.S)
    marked = ["--answers", saved(answers)] if answers else []
    assert main(["run", saved(file), *marked]) == code
