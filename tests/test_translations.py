"""The Japanese translation is complete, current and compiled, and every gap in it can be filled."""

import ast
import re
from collections import Counter
from datetime import date
from string import Formatter

import pytest

from engine.rulebook.loading import load_rulebook
from engine.scenario.player import Player, set_up
from engine.scenario.reading import read_scenario
from engine.views.explain import explain, headline
from engine.views.specification import specification
from terminal.look.words import _VERBATIM, TERMS
from tests.generate import translations

RENEW = "run python -m tests.generate, and translate what it adds to ja.ts"
# What a Japanese terminal writes in Latin letters too; `settlement` is typed as a price, and what
# stands in corner brackets is typed into a file.
LATIN = re.compile("「[ -~]+」|Kitahama|Enter|Esc|Alt|Ctrl|Shift|Page Down|kg|settlement|ddd")


@pytest.fixture(scope="module")
def translated():
    return translations.read()


def gaps(text):
    return {tuple(gap) for _, *gap in Formatter().parse(text) if gap[0] is not None}


def wording(text):
    return " ".join(words for words, *_ in Formatter().parse(text))


def test_every_text_is_translated(translated):
    assert sorted(key for key in translations.collect() if not translated.get(key)) == [], RENEW


def test_no_translation_outlives_its_text(translated):
    assert sorted(translated.keys() - translations.collect()) == [], RENEW


def test_the_compiled_file_is_that_of_the_source(tmp_path):
    translations.compile_to(tmp_path / "ja.qm")
    assert (tmp_path / "ja.qm").read_bytes() == translations.COMPILED.read_bytes(), RENEW


def test_a_translation_has_the_gaps_of_its_english(translated):
    for (_, english), japanese in translated.items():
        assert not japanese or gaps(japanese) == gaps(english), english


def test_a_translation_keeps_no_english_word(translated):
    for (_, english), japanese in translated.items():
        assert not re.search("[a-z]{2}", LATIN.sub("", wording(japanese))), english


def test_what_is_assumed_in_english_is_assumed_in_japanese(translated):
    """Or a trainee would take our own choice for OSE's rule."""
    assumed = [item for item in translated.items() if "assumed" in item[0][1] and item[1]]
    assert len(assumed) > 10
    for (_, english), japanese in assumed:
        assert "仮定" in japanese, english


def test_each_menu_keeps_a_key_of_its_own(translated):
    keys = Counter()
    for (_, english), japanese in translated.items():
        if key := re.search(r"&(\w)", english):
            assert japanese.endswith(f"(&{key[1].upper()})"), english
            keys[key[1].upper()] += 1
    assert set(keys.values()) == {1}


def test_no_sentence_is_put_together_before_it_is_looked_up():
    """The collector cannot see such a sentence, so it would stay in English unnoticed."""
    for path, name, call in translations.calls():
        if translations.MARKERS.get(name) == translations.TEXT and call.args:
            built = isinstance(call.args[0], ast.JoinedStr | ast.BinOp)
            assert not built, f"{path}:{call.lineno}"


def reasons_of_the_scenarios():
    for path in sorted((translations.ROOT / "tests" / "scenarios").glob("*/*.yaml")):
        scenario, entries = read_scenario(path), []
        simulation = set_up(scenario)
        simulation.listeners.append(entries.append)
        player = Player(simulation, lambda _: None)
        player.begin()
        for step in scenario.steps:
            player.play(step)
        for event in (event for entry in entries for event in entry.events):
            yield from (headline(event), explain(event))


def reasons_of_the_contract_sheets():
    rules = load_rulebook()
    for product in rules.products.values():
        for series in rules.series(product, date(2026, 12, 21))[:1]:
            for line in specification(rules, product, series):
                yield from line


@pytest.mark.parametrize("reasons", [reasons_of_the_scenarios, reasons_of_the_contract_sheets])
def test_every_word_that_fills_a_gap_is_a_known_term(reasons, translated):
    words = {
        (figure, name)
        for why in reasons()
        for name, figure in why.figures.items()
        if name not in _VERBATIM and re.fullmatch("[a-z][a-z_ -]+", figure)
    }
    assert len(words) > 5
    assert sorted(pair for pair in words if (TERMS, pair[0]) not in translated) == []
