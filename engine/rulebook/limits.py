"""The widths of the price limits (BR 26(11), SCB 2) and of the DCB range (BR 33(6))."""

from collections.abc import Mapping
from typing import Literal, TypeAlias

from engine.basics.prices import Price, units
from engine.basics.terms import Direction
from engine.rulebook.figures import Distance, tier
from engine.rulebook.products import Product

DcbStage: TypeAlias = Literal["opening", "regular", "closing"]


def limit_widths(
    product: Product, reference: Price, base: Price, expansions: Mapping[Direction, int]
) -> tuple[Price, Price]:
    """Downward and upward. Futures expand on the side that was hit, options on both."""
    down, up = expansions["down"], expansions["up"]
    if product.kind == "option":
        down = up = max(down, up)
    return _width(product, reference, base, down), _width(product, reference, base, up)


def _width(product: Product, reference: Price, base: Price, times: int) -> Price:
    limit, expansion = product.limit, product.expansion

    def cut(distance: Distance) -> Price:
        width = distance.measure(base, product.grid.step(reference))
        return width - width % units(limit.cut) if limit.cut else product.grid.floor(width)

    normal = cut(tier(limit.value, limit.below, reference))
    if not times or not expansion:
        return normal
    times = min(times, expansion.most or times)
    if expansion.step:
        return normal + times * cut(expansion.step)
    return max(normal, cut(expansion.widths[times - 1]))


def dcb_width(product: Product, reference: Price, stage: DcbStage) -> Distance:
    dcb = product.dcb
    widths = {"opening": dcb.opening, "regular": dcb.regular, "closing": dcb.closing}
    return tier(widths[stage] or dcb.regular, dcb.below, reference)


def dcb_bounds(product: Product, reference: Price, stage: DcbStage) -> tuple[Price, Price]:
    """Rounded inward, and inclusive."""
    grid = product.grid
    width = dcb_width(product, reference, stage).measure(reference, grid.step(reference))
    width = max(width, grid.step(reference))  # A range with no other tick could never move.
    return grid.ceil(max(grid.smallest, reference - width)), grid.floor(reference + width)
