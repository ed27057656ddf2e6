"""The `kitahama` command, with Kitahama's own packages ahead of any others of their names."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
    from terminal.cli import main

    sys.exit(main())
