"""Saved sessions: one SQLite file with the rulebook, the record and snapshots. No pickle.

`database` knows SQLite, `packing` the blobs, and `store` the tables. `journal` writes as things
happen, `replay` goes from a snapshot to any moment, and `Session` joins them.
"""

from engine.files.session.database import SUFFIX, InUse, ReadOnly
from engine.files.session.replay import Diverged, Replay
from engine.files.session.session import Session, restore
from engine.files.session.store import Bookmark, Place, Progress, Store
from engine.files.session.timeline import Timeline

__all__ = [
    "SUFFIX",
    "Bookmark",
    "Diverged",
    "InUse",
    "Place",
    "Progress",
    "ReadOnly",
    "Replay",
    "Session",
    "Store",
    "Timeline",
    "restore",
]
