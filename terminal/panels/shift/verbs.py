"""The kinds of prepared reply, as the menu and the chat name them."""

from typing import TYPE_CHECKING, Final

from terminal.look.words import later

if TYPE_CHECKING:
    from engine.messages.commands import Verb

# Each has Alt and its number.
VERBS: Final["dict[Verb, str]"] = {
    "read_back": later("Read back"),
    "query": later("Query"),
    "decline": later("Say no"),
    "report": later("Report fills"),
    "tell": later("Tell the supervisor"),
}
