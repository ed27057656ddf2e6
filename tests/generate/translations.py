"""Collects every sentence and term that the user can read, into Qt's translation file.

Qt's own collector knows neither the engine's reasons nor its vocabulary.
"""

import ast
import subprocess
from pathlib import Path
from typing import Literal, get_args, get_origin
from xml.etree import ElementTree

import PySide6

from engine.basics import terms
from engine.messages.commands import COMMANDS
from engine.messages.fields import fields_of
from engine.rulebook.loading import load_rulebook
from engine.sheets.columns import COLUMNS
from terminal.look.words import FIELDS, TERMS, TEXT

ROOT = Path(__file__).parents[2]
SOURCE = ROOT / "resources" / "translations" / "ja.ts"
COMPILED = SOURCE.with_suffix(".qm")
# Calls whose first argument, if it is a literal, belongs to that context.
MARKERS = dict.fromkeys(("tr", "later", "Column", "because", "phrase", "message"), TEXT)
MARKERS |= dict.fromkeys(("word", "title"), TERMS)
# Terms that no type of the engine's lists.
OTHER_TERMS = (
    *("market", "cross", "open", "filled", "matched", "cancelled", "busted", "on", "off"),
    *("mid-price", "last price", "reference price", "contract", "quantity", "price", "side"),
    *("reference", "base_price", "underlying", "wednesday", "friday", "all products"),
    *("strategy", "trading day", "rejected", "settlement", "theoretical price", "held"),
)


def calls():
    """Every call in the source, with its file and the name that it calls."""
    for path in sorted([*ROOT.glob("engine/**/*.py"), *ROOT.glob("terminal/**/*.py")]):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call):
                called = node.func.value if isinstance(node.func, ast.Subscript) else node.func
                yield path, getattr(called, "id", None) or getattr(called, "attr", None), node


def literals(node):
    if isinstance(node, ast.IfExp):
        return literals(node.body) + literals(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def collect():
    found = {TEXT: set(), TERMS: set(OTHER_TERMS), FIELDS: set(COLUMNS)}
    for _, name, call in calls():
        if name in MARKERS and call.args:
            found[MARKERS[name]].update(literals(call.args[0]))
    for alias in vars(terms).values():
        found[TERMS].update(get_args(alias) if get_origin(alias) is Literal else ())
    for field in (field for kind in COMMANDS.values() for field in fields_of(kind).values()):
        found[FIELDS].add(field.name)
        found[TERMS].update(field.choices)
    found[TERMS].update(COMMANDS)
    for product in load_rulebook().products.values():
        found[TERMS].update((product.group, product.final.by))
    return {(context, text) for context, texts in found.items() for text in texts if text}


def read():
    contexts = ElementTree.parse(SOURCE).iter("context") if SOURCE.exists() else ()
    return {
        (context.findtext("name"), message.findtext("source")): message.findtext("translation")
        for context in contexts
        for message in context.iter("message")
    }


def write(translated):
    root = ElementTree.Element("TS", version="2.1", language="ja_JP", sourcelanguage="en")
    for name in (FIELDS, TERMS, TEXT):
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for (_, source), text in sorted(item for item in translated.items() if item[0][0] == name):
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = source
            ElementTree.SubElement(
                message, "translation", {} if text else {"type": "unfinished"}
            ).text = text
    ElementTree.indent(root, "")
    SOURCE.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


def compile_to(path):
    compiler = next(Path(PySide6.__file__).parent.glob("lrelease*"))
    subprocess.run([compiler, "-silent", SOURCE, "-qm", path], check=True)


def renew():
    """Returns what is still untranslated."""
    known = read()
    translated = {key: known.get(key, "") for key in collect()}
    write(translated)
    compile_to(COMPILED)
    return sorted(key for key, text in translated.items() if not text)
