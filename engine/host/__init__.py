"""The host and the connections to it. The only part of the engine with a wall clock or a socket.

It also hands on the few types that the host's owner needs from the layers behind it.
"""

from engine.exchange.builtin import FIRST_SIGHT, RUN_UP, built_in_setup, first_sight
from engine.exchange.opening import Setup
from engine.host.connection import SPEEDS, Changed, Connection, Listener, Reply, Status
from engine.host.host import Host
from engine.host.past import Past
from engine.recording import Place, Recording
from engine.simulation.simulation import Entry, Simulation
from engine.views.sight import SUPERVISOR

__all__ = [
    "FIRST_SIGHT",
    "RUN_UP",
    "SPEEDS",
    "SUPERVISOR",
    "Changed",
    "Connection",
    "Entry",
    "Host",
    "Listener",
    "Past",
    "Place",
    "Recording",
    "Reply",
    "Setup",
    "Simulation",
    "Status",
    "built_in_setup",
    "first_sight",
]
