"""docs/products.md, from the rulebook's data."""

from collections import defaultdict
from itertools import groupby
from pathlib import Path

from engine.basics.prices import grouped
from engine.rulebook.figures import Figure
from engine.rulebook.loading import load_rulebook
from engine.views.specification import steps_text

PAGE = Path(__file__).parents[2] / "docs" / "products.md"
MARKS = {"rule": "", "published": "ᵖ", "assumed": "ᵃ"}
HEAD = """# Products

This page is generated from the rulebook. An unmarked figure is stated in OSE's rules, ᵖ is
published by JPX, and ᵃ is assumed. The unit is the yen that one lot gains on a rise of 1.
The terminal's contract sheet has every other figure, with its citation.
"""
COLUMNS = ["Product", "Unit", "Tick", "Price limit", "Widens to", "DCB", "J-NET range"]
MOST_NAMED = 8


def _marked(figure, text):
    return f"{text(figure)}{MARKS[figure.mark]}" if figure else "–"


def _expansions(expansion):
    steps = f"+{expansion.step}" + (f" × {expansion.times}" if expansion.times else " each")
    return ", ".join(map(str, expansion.widths)) or steps


def _row(product):
    tiers = len(product.tick.up_to) > 2
    return [
        f"`{product.code}` {product.name}",
        _marked(product.unit, lambda unit: grouped(unit.value)),
        _marked(product.tick, lambda tick: "varies" if tiers else steps_text(tick)),
        _marked(product.limit, lambda limit: "varies" if limit.below else str(limit.value)),
        _marked(product.expansion, _expansions),
        _marked(product.dcb, lambda dcb: "varies" if dcb.below else dcb.regular),
        _marked(product.jnet, lambda jnet: jnet.width),
    ]


def _assumed(rules):
    """Who has each assumed figure, by its key."""
    found = defaultdict(list)

    def search(owner, model, prefix=""):
        for name in type(model).model_fields:
            if isinstance(figure := getattr(model, name), Figure):
                if figure.mark == "assumed":
                    found[prefix + name].append(owner)
                search(owner, figure, f"{prefix}{name}.")

    for owner, model in {"the exchange": rules.general, **rules.hours, **rules.products}.items():
        search(owner.replace("_", " "), model)
    return found


def _table(columns, rows):
    lines = [columns, ["---"] * len(columns), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def _hours(rules, name):
    sessions = "; ".join(
        f"{s.name} {s.accept:%H:%M}, {s.open:%H:%M}–{s.end:%H:%M}, {s.close:%H:%M}"
        for s in rules.hours[name].sessions
    )
    codes = [code for code, product in rules.products.items() if product.hours == name]
    owners = "All others" if len(codes) > len(rules.products) / 2 else ", ".join(codes)
    return f"- {owners}: {sessions}\n"


def page():
    rules, parts = load_rulebook(), [HEAD]
    products = sorted(rules.products.values(), key=lambda product: product.group)
    for group, members in groupby(products, key=lambda product: product.group):
        parts.append(f"## {group}\n\n" + _table(COLUMNS, map(_row, members)))
    parts.append(
        "## Hours\n\nEach session shows when orders are first taken, its regular trading, and its "
        "closing auction.\n\n" + "".join(_hours(rules, name) for name in reversed(rules.hours))
    )
    keys = defaultdict(list)
    for key, owners in sorted(_assumed(rules).items()):
        named = ", ".join(owners) if len(owners) <= MOST_NAMED else "many products"
        keys[named].append(f"`{key}`")
    parts.append(
        "## Every assumed figure\n\nThese are the keys in `resources/rulebook/`, which gives each "
        "one's basis.\n\n" + "".join(f"- For {who}: {', '.join(k)}\n" for who, k in keys.items())
    )
    return "\n".join(parts)
