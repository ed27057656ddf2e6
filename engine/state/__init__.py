"""Everything that the exchange remembers, as plain data that a snapshot can hold.

A class named `...State` is what is stored; its subclass adds what can be worked out again.
A new stored field needs a default, so that older snapshots still open.
"""
