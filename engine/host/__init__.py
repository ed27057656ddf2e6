"""The host, which owns the market and its clock, and the connections to it."""

from engine.host.connection import SPEEDS, Changed, Connection, Listener, Reply, Status
from engine.host.host import Host
from engine.host.past import Past
from engine.host.programme import ClockRule, Programme
from engine.views.sight import SUPERVISOR

__all__ = [
    "SPEEDS",
    "SUPERVISOR",
    "Changed",
    "ClockRule",
    "Connection",
    "Host",
    "Listener",
    "Past",
    "Programme",
    "Reply",
    "Status",
]
