"""The host and the connections to it. The only part of the engine with a wall clock or a socket.

It also hands on the few types that the host's owner needs from the layers behind it.
"""

from engine.exchange.opening import Setup
from engine.gateway.connection import SPEEDS, Changed, Connection, Listener, Reply, Status
from engine.gateway.host import Host
from engine.gateway.rewind import Rewind
from engine.recording import Place, Recording
from engine.simulation.simulation import Entry, Simulation
from engine.views.sight import SUPERVISOR

__all__ = [
    "SPEEDS",
    "SUPERVISOR",
    "Changed",
    "Connection",
    "Entry",
    "Host",
    "Listener",
    "Place",
    "Recording",
    "Reply",
    "Rewind",
    "Setup",
    "Simulation",
    "Status",
]
