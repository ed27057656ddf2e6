"""The manual's links lead somewhere, and its counts are the product's."""

import re
from pathlib import Path

import pytest

import resources
from engine.rulebook.loading import load_rulebook

ROOT = Path(__file__).resolve().parents[1]
READMES = [ROOT / "README.md", ROOT / "README.ja.md"]
PAGES = [*READMES, *sorted((ROOT / "docs").rglob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)


def links(page):
    """The file and the anchor of each link or picture within the project."""
    for target in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose(page)):
        name, _, anchor = target.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def anchors(page):
    headings = re.findall(r"^#+ (.+)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_pictures_exist(page):
    broken = [
        (file, anchor)
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert broken == []


def test_a_readme_lists_every_page():
    listed = {file for page in (*READMES, ROOT / "docs/README.md") for file, _ in links(page)}
    assert set(PAGES) - listed == set()


def test_every_picture_is_used_and_small():
    used = {file for page in PAGES for file, _ in links(page)}
    pictures = {*(ROOT / "docs").rglob("*.png"), *(ROOT / "docs").rglob("*.gif")}
    assert pictures and pictures <= used
    assert [picture for picture in pictures if picture.stat().st_size > 1_000_000] == []


def test_the_readmes_count_what_ships():
    english, japanese = map(prose, READMES)
    products = len(load_rulebook().products)
    drills, shifts, demos = (
        len(list((resources.FOLDER / kind).glob("*.yaml")))
        for kind in ("drills", "shifts", "demos")
    )
    assert f"{products} futures and options products" in english
    assert f"{drills} drills, {shifts} shifts and {demos} demos" in english
    assert f"{products} の先物・オプション商品" in japanese
    assert f"{drills} の演習、{shifts} つのシフト、{demos} つのデモ" in japanese
