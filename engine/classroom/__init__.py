"""A class: one host, and seats on other computers. The host decides all, and trusts no seat.

At the host, `server` runs the class: `door` hears a newcomer, `admission` finds its seat, and
`roster` remembers it. `line` is a seat's socket, and `party` its desk's connection, with `ids` that
are the desk's own. `guard` says what a desk may send, by a seat or through `fix_access`, and
`budget` how much. `teaching` carries out what the instructor wants, and `rounds` and `shift` hold a
shift. At a seat, `link` is the socket and `remote` the connection. `wire` is all that passes
between them.
"""
