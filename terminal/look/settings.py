"""The user's preferences and layout, in one small JSON file."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any, Final, Literal

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, ValidationError

from engine.basics.errors import InputError
from engine.basics.text import read_text
from engine.basics.whole_file import written_whole
from terminal.look.home import data_folder

ZOOMS: Final = range(70, 251, 10)
MOST_MILLIONS: Final = 1_000_000
MOST_PRICES: Final = 100
MOST_PERCENT: Final = 100
MOST_RECENT: Final = 8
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

    _saved: dict[str, Any] = PrivateAttr()  # as it was when last read or written

    def model_post_init(self, context: object) -> None:
        self._saved = self.model_dump()

    def save(self) -> None:
        """Writes what has changed here over what another terminal may have saved meanwhile.

        Raises OSError. The old file stays whole until the new one is.
        """
        path, mine = _path(), self.model_dump()
        path.parent.mkdir(parents=True, exist_ok=True)
        theirs = _stored(path)
        merged = mine | _merged(self._saved, mine, theirs)
        if isinstance(recent := theirs.get("recent_files"), list):
            is_new = self.recent_files != self._saved["recent_files"]
            names = [*self.recent_files[: int(is_new)], *map(str, recent)]
            merged["recent_files"] = [*dict.fromkeys(names + self.recent_files)][:MOST_RECENT]
        try:
            with written_whole(path) as file:
                file.write(
                    json.dumps(merged, indent=2, ensure_ascii=False).encode(
                        errors="backslashreplace"
                    )
                )
        except InputError as error:
            raise OSError(str(error)) from None
        self._saved = mine


def _merged(old: dict[str, Any], mine: dict[str, Any], theirs: dict[str, Any]) -> dict[str, Any]:
    merged = {key: value for key, value in theirs.items() if key in mine or key not in old}
    for key, value in mine.items():
        if all(isinstance(each.get(key), dict) for each in (old, mine, theirs)):
            merged[key] = _merged(old[key], value, theirs[key])
        elif key not in old or value != old[key]:
            merged[key] = value
    return merged


def _stored(path: Path) -> dict[str, Any]:
    with suppress(InputError, ValueError, RecursionError):
        if path.is_file() and isinstance(found := json.loads(_text(path)), dict):
            return found
    return {}


def _text(path: Path) -> str:
    return read_text(path, _LARGEST_FILE).text


def _path() -> Path:
    return data_folder() / "settings.json"


def load_settings() -> tuple[Settings, Path | None]:
    """Keeps every value that can be read. Also returns where a damaged file was set aside."""
    path = _path()
    if not path.is_file():
        return Settings(), None
    stored = None
    try:
        stored = json.loads(_text(path))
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
