"""What Kitahama is made of, and on what terms, read from what is really installed."""

import platform
import re
import sys
import sysconfig
import tomllib
from contextlib import suppress
from importlib.metadata import Distribution, PackageNotFoundError, distribution, requires
from pathlib import Path
from typing import Final, NamedTuple

import resources

_LICENCE_FILE: Final = re.compile("licen[cs]e|copying|notice", re.IGNORECASE)


class Part(NamedTuple):
    name: str  # with its version
    terms: str


def parts() -> list[Part]:
    found = [*_beside_the_libraries(), *map(_part_of, _libraries())]
    return sorted(found, key=lambda part: part.name.lower())


def _beside_the_libraries() -> list[Part]:
    """The Windows package brings Python and its C libraries, and lists them in a folder."""
    if files := list(Path(sys.prefix).glob("licences/*.txt")):
        return [Part(file.stem, _text(file)) for file in files]
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    texts = [_text(file) for place in places for file in place.glob("LICENSE*.txt")]
    return [Part(f"Python {platform.python_version()}", "\n\n".join(["PSF-2.0", *texts]))]


def _libraries() -> list[Distribution]:
    found: dict[str, Distribution] = {}
    wanted = _requirements()
    while wanted:
        requirement = wanted.pop()
        if re.search(r";.*\bextra\b", requirement):
            continue
        with suppress(PackageNotFoundError):  # It is for another system.
            library = distribution(re.split(r"[^\w.-]", requirement)[0])
            if library.name not in found:
                found[library.name] = library
                wanted += library.requires or ()
    return list(found.values())


def _requirements() -> list[str]:
    try:
        return list(requires("kitahama") or ())
    except PackageNotFoundError:  # run from a checkout
        project = tomllib.loads(_text(resources.FOLDER.parent / "pyproject.toml"))
        return list(project["project"]["dependencies"])


def _part_of(library: Distribution) -> Part:
    facts = library.metadata
    named = facts.get_all("License-Expression") or facts.get_all("License") or []
    kinds = [c for c in facts.get_all("Classifier") or () if c.startswith("License ::")]
    files = [
        Path(str(file.locate()))
        for file in library.files or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(file.name)
        # Qt's wheels hold only the terms for its paying customers, which do not apply here.
        if "Commercial" not in file.name
    ]
    heading = named or [kind.rpartition(":: ")[2] for kind in kinds]
    texts = [_text(file) for file in sorted(files, key=lambda file: len(file.parts))]
    return Part(f"{library.name} {library.version}", "\n\n".join([*heading, *texts]))


def _text(file: Path) -> str:
    try:
        return file.read_text("utf-8", "replace")
    except OSError:
        return ""
