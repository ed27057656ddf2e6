"""The user's preferences and layout, in one small JSON file."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Final, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from engine.basics.errors import InputError
from engine.basics.text import read_text
from engine.basics.whole_file import written_whole
from terminal.look.home import data_folder

ZOOMS: Final = range(70, 251, 10)
MOST_MILLIONS: Final = 1_000_000
MOST_PRICES: Final = 100
MOST_PERCENT: Final = 100
_LARGEST_FILE: Final = 1 << 20


class Settings(BaseModel):
    # Keys from a later release are kept, and written back.
    model_config = ConfigDict(extra="allow")

    version: int = 1
    language: Literal["en", "ja"] | None = None  # the system's, until the user chooses
    theme: Literal["dark", "light"] = "dark"
    colours: Literal["japanese", "western"] = "japanese"
    zoom: Annotated[int, Field(ge=ZOOMS[0], le=ZOOMS[-1])] = 100
    mirror: bool = False
    confirm: bool = True
    # An order of this value, or one that trades at this many prices, asks once more. 0 never asks.
    large_millions: Annotated[int, Field(ge=0, le=MOST_MILLIONS)] = 1000
    sweep_prices: Annotated[int, Field(ge=0, le=MOST_PRICES)] = 3
    hint: bool = True
    sounds: bool = False
    watch_list: list[str] | None = None
    ladders: Annotated[list[str], Field(max_length=8)] = []
    geometry: str = ""
    layout: str = ""
    rules_file: str | None = None
    trainee: str = ""
    class_address: str = ""  # that was joined last
    recent_files: list[str] = []
    new_market: dict[str, str] = {}  # the last answers in File > New market
    columns: dict[str, str] = {}  # what the user's own headings in order sheets mean
    # An order this far from the market asks once more. 0 never asks.
    far_percent: Annotated[float, Field(ge=0, le=MOST_PERCENT)] = 2

    def save(self) -> None:
        """Raises OSError. The old file stays whole until the new one is."""
        path = _path()
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with written_whole(path) as file:
                file.write(self.model_dump_json(indent=2).encode())
        except InputError as error:
            raise OSError(str(error)) from None


def _path() -> Path:
    return data_folder() / "settings.json"


def load_settings() -> tuple[Settings, Path | None]:
    """Keeps every value that can be read. Also returns where a damaged file was set aside."""
    path = _path()
    if not path.is_file():
        return Settings(), None
    stored = None
    try:
        stored = json.loads(read_text(path, _LARGEST_FILE).text)
        return Settings.model_validate(stored), None
    except ValidationError as errors:
        bad = {error["loc"][0] for error in errors.errors() if error["loc"]}
        sound = (
            {k: v for k, v in stored.items() if k not in bad} if isinstance(stored, dict) else {}
        )
    except (InputError, ValueError, RecursionError):
        sound = {}
    aside = path.with_suffix(".damaged")
    with suppress(OSError):
        path.replace(aside)
    return Settings.model_validate(sound), aside
