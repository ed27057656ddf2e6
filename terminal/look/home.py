"""Where the user's things are kept."""

import os
from pathlib import Path

from platformdirs import user_data_path


def data_folder() -> Path:
    """The platform's folder for user data, or else KITAHAMA_HOME. It may not exist yet."""
    return Path(os.environ.get("KITAHAMA_HOME") or user_data_path("Kitahama", appauthor=False))
