"""Rules are cited in Japanese as a Japanese desk cites them."""

import ast
import re

import pytest

import resources
from engine.basics.why import because, rule
from terminal.look.citations import cite, with_rule
from terminal.look.words import use_language

ROOT = resources.FOLDER.parent
NUMBERED = re.compile(r"(BR|ER|Outline|SCB|J-NET) [\dIV]")
IN_DATA = re.compile(r'\b(?:rule|published|assumed)(?: = "([^"]+)"|: "?([A-Z][^"\n}]*))')


@pytest.fixture
def japanese(qapp):
    if not use_language("ja"):
        pytest.skip("no Japanese font is installed")
    yield
    use_language("en")


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        ("BR 24(3)", "業務規程第24条第3項"),
        ("BR 26(9)(2)a", "業務規程第26条第9項第2号a"),
        ("BR 36-17, 36-18-3", "業務規程第36条の17、第36条の18の3"),
        ("BR 33(1), (5)", "業務規程第33条第1項、第5項"),
        ("BR 34-4 to 34-8", "業務規程第34条の4から第34条の8まで"),
        # Rules 4, 29 and 32 have one paragraph, so their brackets are items.
        ("BR 4(11), 18(1)(2)", "業務規程第4条第11号、第18条第1項第2号"),
        ("BR 29(2)-2 b", "業務規程第29条第2号の2b"),
        ("BR 32(1), 24(4)", "業務規程第32条第1号、第24条第4項"),
        ("ER 10(4)(1)b, c", "業務規程施行規則第10条第4項第1号b、c"),
        ("BR 7(3), J-NET 3(1)(2)a", "業務規程第7条第3項、J-NET特例施行規則第3条第1項第2号a"),
        ("J-NET 4(1)", "J-NET特例施行規則第4条第1号"),
        ("SCB 1(1)c, 2(1)", "サーキット・ブレーカー制度 1(1)c、2(1)"),
        ("BR 47, Outline I.8", "業務規程第47条、指数先物制度要綱 Ⅰ.8"),
        ("Outline VIII.2(1)", "指数先物制度要綱 Ⅷ.2(1)"),
        ("BR 26(11); the cut is assumed", "業務規程第26条第11項。端数処理は仮定"),
        ("as J-NET 3(1)(2)", "J-NET特例施行規則第3条第1項第2号に準じる"),
        ("Our {manual}, after BR 25 and more", "Our {manual}, after 業務規程第25条 and more"),
        ("", ""),
    ],
)
def test_a_citation_in_japanese(japanese, english, expected):
    assert cite(english) == expected


def test_english_keeps_the_short_form(qapp):
    assert with_rule(because("No.", rule("BR 24(3)"))) == "No. [BR 24(3)]"


def citations_in_the_engine():
    for path in (ROOT / "engine").rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "assumed":
                yield from (given.value for given in node.args if isinstance(given, ast.Constant))
            is_text = isinstance(node, ast.Constant) and node not in docstrings
            if is_text and NUMBERED.match(str(node.value)) and not node.value.endswith("("):
                yield node.value


def citations_in_the_data():
    for path in (*resources.FOLDER.glob("rulebook/*.toml"), *resources.FOLDER.glob("*/*.yaml")):
        yield from map("".join, IN_DATA.findall(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize("find", [citations_in_the_engine, citations_in_the_data])
def test_every_citation_converts(japanese, find):
    converted = {citation: cite(citation) for citation in find()}
    assert len(converted) > 80
    names = re.compile("J-NET|JSCC|Kitahama")
    assert {a: b for a, b in converted.items() if re.search("[A-Za-z]{2}", names.sub("", b))} == {}


def test_no_japanese_text_cites_in_english():
    raw = re.compile(r"(BR|ER|Outline) [\dIV]|(SCB|J-NET) \d\(")
    for path in (*resources.FOLDER.glob("*/*.yaml"), resources.FOLDER / "translations" / "ja.ts"):
        texts = re.findall(r"(?:\bja: |<translation>)[^}\n]*", path.read_text(encoding="utf-8"))
        assert list(filter(raw.search, texts)) == []


def test_no_panel_prints_a_raw_citation():
    """A reason's `rule` and a source's `cite` go into no text as they are."""

    def shown(node):
        if isinstance(node, ast.FormattedValue):
            return [node.value]
        if isinstance(node, ast.Lambda):
            return [node.body]
        if isinstance(node, ast.Call) and ast.unparse(node.func) not in ("cite", "bool", "Source"):
            return [*node.args, *(keyword.value for keyword in node.keywords)]
        return []

    raw = [
        f"{path.name}:{part.lineno}"
        for path in (ROOT / "terminal" / "panels").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        for part in shown(node)
        if isinstance(part, ast.Attribute) and part.attr in ("rule", "cite")
        if ast.unparse(part.value) != "self"
    ]
    assert raw == []
