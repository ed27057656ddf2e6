"""Saved sessions: one SQLite file with the rulebook, the record and snapshots. No pickle.

`database` knows SQLite, `lock` who has the file, `rows` the checks, `packing` the blobs, and
`store` the tables. `journal` writes as things happen, `replay` goes from a snapshot to any moment,
and `Recording` joins them.
"""

from engine.basics.progress import Progress
from engine.recording.database import SUFFIX, InUse, LogDamaged, ReadOnly, lacks_log
from engine.recording.journal import Journal
from engine.recording.recording import Recording, restore
from engine.recording.replay import Diverged, Replay
from engine.recording.store import Bookmark, GatewayRecord, Place, Store
from engine.recording.timeline import Timeline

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
    "Recording",
    "Replay",
    "Store",
    "Timeline",
    "lacks_log",
    "restore",
]
