"""Reads the shipped rulebook, and lays a user's own TOML over it."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, Final

from pydantic import ValidationError
from pydantic_core import to_jsonable_python

import resources
from engine.basics.errors import InputError, cause_of, message
from engine.basics.toml_file import read_toml
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.figures import MARKS

Table = dict[str, Any]
_USERS_OWN: Final = "your own rulebook"


def load_rulebook(own_rules: Path | None = None) -> Rulebook:
    """The shipped rulebook, with the figures of the TOML file `own_rules` in place of its own."""
    if own_rules is None:
        return _shipped()
    own = read_toml(own_rules)
    if unknown := own.keys() - _shipped().source.keys():
        sections = ", ".join(_shipped().source)
        raise InputError(
            message("no such section; there are {sections}", sections=sections),
            own_rules,
            field=min(unknown),
        )
    return build(_overlay(_shipped().source, own), own_rules)


def is_built_in(rules: Rulebook) -> bool:
    """Further desks, as a class has, change no rule."""
    if rules is (shipped := _shipped()):
        return True
    own, usual = to_jsonable_python(rules.source), to_jsonable_python(shipped.source)
    firms = own["participants"].items()
    own["participants"] = {
        code: firm for code, firm in firms if code in shipped.participants or len(firm) > 1
    }
    return bool(own == usual)


def build(source: Table, origin: object) -> Rulebook:
    """A rulebook from its tables; errors name `origin`."""
    if "broker" not in source:  # It is from a session that was saved before there was one.
        source = source | {"broker": _shipped().source["broker"]}
    try:
        tables = {name: table for name, table in source.items() if name != "templates"}
        tables["products"] = {
            code: {**_inherit(f"products.{code}", table, source, ()), "code": code}
            for code, table in _table(source.get("products"), "products").items()
        }
        return Rulebook.model_validate({**tables, "source": source})
    except InputError as error:
        raise InputError(error.cause, origin, field=error.field) from None
    except ValidationError as errors:
        first = errors.errors()[0]
        field = ".".join(str(part) for part in first["loc"] if part != "[key]")
        raise InputError(cause_of(first), origin, field=field) from None


@cache
def _shipped() -> Rulebook:
    source: Table = {}
    for path in sorted((resources.FOLDER / "rulebook").glob("*.toml")):
        for section, entries in tomllib.loads(path.read_text("utf-8"), parse_float=str).items():
            source.setdefault(section, {}).update(entries)
    return build(source, message("the built-in rulebook"))


def _table(value: object, key: str) -> Table:
    if not isinstance(value, dict):
        raise InputError(message("should be a table"), field=key)
    return value


def _inherit(key: str, value: object, source: Table, trail: tuple[str, ...]) -> Table:
    """`like` names a template or a product whose figures apply unless given. `false` drops one."""
    own = dict(_table(value, key))
    inherited: Table = {}
    if (like := own.pop("like", None)) is not None:
        parents = {**source["products"], **_table(source.get("templates", {}), "templates")}
        if not isinstance(like, str) or like not in parents or like in trail or len(trail) > 20:
            raise InputError(message("cannot be like {like!r}", like=like), field=f"{key}.like")
        inherited = _inherit(key, parents[like], source, (*trail, like))
    for name, figure in own.items():
        if isinstance(figure, dict) and not figure.keys() & MARKS:
            own[name] = _changed_figure(inherited.get(name), figure)
    return {name: figure for name, figure in (inherited | own).items() if figure is not False}


def _overlay(base: Table, own: Table) -> Table:
    merged = dict(base)
    for key, value in own.items():
        old = base.get(key)
        if not isinstance(old, dict) or not isinstance(value, dict):
            merged[key] = value
        elif old.keys() & MARKS:
            merged[key] = _changed_figure(old, value)
        else:
            merged[key] = _overlay(old, value)
    return merged


def _changed_figure(old: object, changes: Table) -> Table:
    """A figure that the user changed must not pass for OSE's rule, unless the user says so."""
    kept = {k: v for k, v in old.items() if k not in MARKS} if isinstance(old, dict) else {}
    mark = {} if changes.keys() & MARKS else {"assumed": _USERS_OWN}
    return _overlay(kept, changes) | {k: v for k, v in changes.items() if k in _TIERS} | mark


# A table of tiers is replaced whole: merging would leave the old bounds in force.
_TIERS: Final = ("below", "up_to", "periods", "weekly", "place_in_month")
