"""Saved sessions: one SQLite file with the rulebook, the record and snapshots. No pickle.

`database` knows SQLite, `lock` who has the file, `rows` the checks, `packing` the blobs, and
`store` the tables. `journal` writes as things happen, `replay` goes from a snapshot to any moment,
and `Session` joins them.
"""

from engine.files.session.database import SUFFIX, InUse, LogDamaged, ReadOnly
from engine.files.session.journal import Journal
from engine.files.session.replay import Diverged, Replay
from engine.files.session.session import Session, restore
from engine.files.session.store import Bookmark, GatewayRecord, Place, Progress, Store
from engine.files.session.timeline import Timeline

__all__ = [
    "SUFFIX",
    "Bookmark",
    "Diverged",
    "GatewayRecord",
    "InUse",
    "Journal",
    "LogDamaged",
    "Place",
    "Progress",
    "ReadOnly",
    "Replay",
    "Session",
    "Store",
    "Timeline",
    "restore",
]
