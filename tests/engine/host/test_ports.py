"""The ports of a class and of FIX."""

import socket

from engine.host.ports import LOOPBACK, listening


def test_a_connection_holds_no_small_message_back():
    with (
        listening(LOOPBACK, 0) as server,
        socket.create_connection(server.getsockname()),
        server.accept()[0] as accepted,
    ):
        assert accepted.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
