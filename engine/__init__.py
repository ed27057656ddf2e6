"""An emulator of the Osaka Exchange: commands go in, events come out.

What this module exports is the public surface. Every submodule is private, and may change.
"""

from engine.commands import Amend, Cancel, Clock, NewOrder
from engine.errors import InputError
from engine.exchange import Exchange
from engine.opening import Setup
from engine.records import record_of

__all__ = ["Amend", "Cancel", "Clock", "Exchange", "InputError", "NewOrder", "Setup", "record_of"]
