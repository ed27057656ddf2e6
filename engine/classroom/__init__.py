"""A class: one host, and seats on other computers. The host decides all, and trusts no seat.

At the host, `server` runs the class: `door` lets a seat in, `roster` remembers it, `line` is its
socket, and `party` is its desk's connection, with `ids` that are the desk's own. At a seat, `link`
is the socket and `remote` the connection. `wire` is all that passes between them.
"""
