"""An emulator of the Osaka Exchange: commands go in, events come out.

What this module exports is the public surface. Every submodule is private, and may change.
"""

from engine.basics.errors import InputError
from engine.exchange.interface import Exchange
from engine.exchange.opening import Setup
from engine.messages.commands import Amend, Cancel, Clock, NewOrder
from engine.views.records import record_of

__all__ = ["Amend", "Cancel", "Clock", "Exchange", "InputError", "NewOrder", "Setup", "record_of"]
