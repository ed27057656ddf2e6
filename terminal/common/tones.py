"""The colours of phases and marks."""

from typing import Final

from engine.basics.terms import Mark, Phase

PHASE_TONES: Final[dict[Phase, str]] = {
    "closed": "dim",
    "opening_auction": "accent",
    "regular": "good",
    "closing_auction": "accent",
    "halted": "warning",
}
MARK_TONES: Final[dict[Mark, str]] = {"rule": "good", "published": "accent", "assumed": "warning"}
