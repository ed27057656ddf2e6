"""docs/products.md, from the rulebook's data."""

from collections import defaultdict
from datetime import date
from itertools import groupby
from pathlib import Path

from engine.basics.prices import grouped
from engine.rulebook.figures import Figure
from engine.rulebook.loading import load_rulebook
from engine.views.specification import steps_text, tiers_text

PAGE = Path(__file__).parents[2] / "docs" / "products.md"
DAY = date(2026, 12, 21)
MARKS = {"rule": "", "published": " ᵖ", "assumed": " ᵃ"}
HEAD = f"""# Products

Generated from `resources/rulebook/` by `python -m tests.generate`. An unmarked figure is stated in
OSE's rules; ᵖ is published by JPX, and ᵃ is assumed. The terminal's contract sheet has every figure
with its citation. The unit is yen for a price move of 1, and the series are counted on {DAY}.
"""
COLUMNS = "Code, Name, Hours, Series, Unit, Tick, Price limit, Expansions, Regular DCB, J-NET range"


def _marked(figure, text):
    return f"{text(figure)}{MARKS[figure.mark]}" if figure else "–"


def _expansions(expansion):
    steps = f"+{expansion.step}" + (f" × {expansion.times}" if expansion.times else " each")
    return ", ".join(map(str, expansion.widths)) or steps


def _row(rules, product):
    tiers = len(product.tick.up_to) > 2
    return [
        f"`{product.code}`",
        product.name,
        product.hours.replace("_", " "),
        str(len(rules.series(product, DAY))),
        _marked(product.unit, lambda unit: grouped(unit.value)),
        _marked(product.tick, lambda tick: "by price" if tiers else steps_text(tick)),
        _marked(product.limit, lambda limit: tiers_text(limit.value, limit.below)),
        _marked(product.expansion, _expansions),
        _marked(product.dcb, lambda dcb: "by price" if dcb.below else dcb.regular),
        _marked(product.jnet, lambda jnet: jnet.width),
    ]


def _assumed(rules):
    """Who has each assumed figure, by its key and citation."""
    found = defaultdict(list)

    def search(owner, model, prefix=""):
        for name in type(model).model_fields:
            if isinstance(figure := getattr(model, name), Figure):
                if figure.mark == "assumed":
                    found[prefix + name, figure.cite].append(owner)
                search(owner, figure, f"{prefix}{name}.")

    for owner, model in {"the exchange": rules.general, **rules.hours, **rules.products}.items():
        search(owner.replace("_", " "), model)
    return found


def _table(columns, rows):
    lines = [columns, ["---"] * len(columns), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def page():
    rules, parts = load_rulebook(), [HEAD]
    products = sorted(rules.products.values(), key=lambda product: product.group)
    for group, members in groupby(products, key=lambda product: product.group):
        parts.append(
            f"## {group}\n\n" + _table(COLUMNS.split(", "), [_row(rules, p) for p in members])
        )
    sessions = [
        [
            name.replace("_", " "),
            s.name,
            *(f"{t:%H:%M}" for t in (s.accept, s.open, s.end, s.close)),
        ]
        for name, hours in rules.hours.items()
        for s in hours.sessions
    ]
    columns = ["Hours", "Session", "Orders from", "Opens", "Regular session ends", "Closes"]
    parts.append("## Hours\n\n" + _table(columns, sessions))
    assumed = [
        [f"`{key}`", cite, ", ".join(codes)]
        for (key, cite), codes in sorted(_assumed(rules).items())
    ]
    return "\n".join(
        [*parts, "## Every assumed figure\n\n" + _table(["Figure", "Basis", "Of"], assumed)]
    )
