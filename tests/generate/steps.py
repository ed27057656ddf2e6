"""docs/steps.md: the code's commands, records, views and reasons, with the notes of steps.toml."""

import tomllib
from pathlib import Path
from typing import get_args, get_type_hints

from engine.basics.terms import RejectReason
from engine.messages.commands import COMMANDS
from engine.messages.events import EVENTS
from engine.messages.fields import fields_of
from engine.views.records import RECORD_FIELDS, SHOWS

PAGE = Path(__file__).parents[2] / "docs" / "steps.md"
WORDS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
EXPLAINED = ("rule", "mark", "message")
REPEAT_A_COMMAND = ("accepted", "held")


def _one_of(choices):
    *first, last = (f"`{choice}`" for choice in choices)
    return f"{', '.join(first)} or {last}" if first else last


def _signature(kind):
    fields = fields_of(kind).values()
    optional = " ".join(field.name for field in fields if not field.required)
    required = " ".join(field.name for field in fields if field.required)
    return f"{required} [{optional}]".strip() if optional else required


def _item(name, fields, note=""):
    if not fields:
        return f"- **{name}**: {note}".rstrip(": ")
    return f"- **{name}** `{fields}`" + (f"\n  - {note}" if note else "")


def _command(name, kind):
    """A note's `{field}` stands for that field's choices."""
    choices = {f.name: _one_of(f.choices) for f in fields_of(kind).values() if f.choices}
    return _item(name, _signature(kind), WORDS["commands"].get(name, "").format(**choices))


def _is_explained(name):
    return set(EXPLAINED) <= set(RECORD_FIELDS[name])


def _own_fields(name, *known):
    common = ("time", "step", *EXPLAINED * _is_explained(name), *known)
    return " ".join(field for field in RECORD_FIELDS[name] if field not in common)


def _marked(name):
    return name + "†" * _is_explained(name)


def _record(name):
    note = WORDS["records"].get(name, "")
    if name in REPEAT_A_COMMAND:
        return _item(_marked(name), "", note)
    hints = get_type_hints(EVENTS[name])
    choices = {field: _one_of(get_args(hint)) for field, hint in hints.items() if get_args(hint)}
    return _item(_marked(name), _own_fields(name), note.format(**choices))


def _view(name, request):
    fields = f"{_signature(request)}`: `{_own_fields(name, *request._fields)}"
    return _item(_marked(name), fields, WORDS["views"].get(name, ""))


def _reasons():
    reasons, notes = sorted(get_args(RejectReason)), WORDS["reasons"]
    yield "\n".join(_item(reason, "", notes[reason]) for reason in reasons if reason in notes)
    yield f"The others are `{' '.join(reason for reason in reasons if reason not in notes)}`."


def page():
    modules = {module: {} for module in WORDS["modules"]}
    for name, kind in COMMANDS.items():
        modules[kind.__module__.rpartition(".")[2]][name] = kind
    parts = [WORDS["head"]]
    for module, commands in modules.items():
        parts.append(WORDS["modules"][module])
        if module == "shift":  # Nobody writes these.
            parts[-1] += f" `{' '.join(commands)}`."
        else:
            parts.append("\n".join(_command(name, kind) for name, kind in commands.items()))
    records = sorted(RECORD_FIELDS.keys() - SHOWS.keys())
    parts += [WORDS["records"]["head"], "\n".join(map(_record, records))]
    parts += [WORDS["views"]["head"], "\n".join(_view(n, v.request) for n, v in SHOWS.items())]
    parts += [WORDS["reasons"]["head"], *_reasons()]
    return "\n\n".join(part.strip() for part in parts) + "\n"
