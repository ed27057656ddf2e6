"""Opening a port, and the codes that guard one."""

import socket
from errno import EADDRINUSE
from ipaddress import ip_address
from secrets import choice
from typing import Final

from engine.basics.errors import InputError, message, message_of

LOOPBACK: Final = "127.0.0.1"
_LETTERS: Final = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that looks like another


def made_up_code(length: int = 8) -> str:
    return "".join(choice(_LETTERS) for _ in range(length))


def is_loopback(address: str) -> bool:
    """Any other name than localhost may stand for anything."""
    try:
        return ip_address(address).is_loopback
    except ValueError:
        return address == "localhost"


def password(address: str, given: str | None, made_up: str) -> str | None:
    """Only on this computer can a port do without one."""
    return given or (None if is_loopback(address) else made_up)


def listening(address: str, port: int) -> socket.socket:
    """Port 0 takes a free one. Raises InputError."""
    try:
        family = socket.AF_INET6 if ":" in address else socket.AF_INET
        is_both = address == "::" and socket.has_dualstack_ipv6()  # IPv4 too
        server = socket.create_server((address, port), family=family, dualstack_ipv6=is_both)
    except (OSError, OverflowError, TypeError, ValueError) as error:
        place = f"{address}:{port}"
        if getattr(error, "errno", None) == EADDRINUSE:
            cause = message("{place} is in use. Choose another port, or 0 for any.", place=place)
        else:
            said = message_of(error).partition(" (while")[0]
            cause = message("{place} cannot be opened: {cause}", place=place, cause=said)
        raise InputError(cause) from None
    # Connections inherit this, and asyncio would not set it for them. Without it, an answer that
    # follows another message waits 40 ms for that one to be acknowledged.
    server.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return server
