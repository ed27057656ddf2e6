"""An error is English to the command line, and keeps its template for the terminal."""

import ast
import copy

import pytest

from engine.basics.errors import InputError, Message, message, message_of, suggestion
from engine.rulebook.loading import load_rulebook
from tests.generate.translations import ROOT

# Calls whose first argument reaches the user as a cause.
RAISERS = {
    "InputError",
    "ValueError",
    "fail",
    "InUse",
    "ReadOnly",
    "Foreign",
    "Diverged",
    "LogDamaged",
}
# What these raise is for the command line only, or is shown as a damaged session.
ENGLISH = {
    "run.py",
    "reporting.py",
    "serve.py",
    "display.py",
    "console.py",
    "codec.py",
    "packing.py",
    "rows.py",
}


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", None)


def bare_causes(source):
    """The lines of the causes that no translation could be found for."""
    nodes = list(ast.walk(ast.parse(source)))
    assigned = [
        (name_of(node.targets[0] if isinstance(node, ast.Assign) else node.target), node.value)
        for node in nodes
        if isinstance(node, ast.Assign | ast.AnnAssign)
    ]

    def is_bare(node):
        match node:
            case ast.IfExp():
                return is_bare(node.body) or is_bare(node.orelse)
            case ast.Name(name):
                return any(is_bare(value) for target, value in assigned if target == name)
            case ast.Call():
                return name_of(node.func) in ("str", "join", "format")
        return isinstance(node, ast.Constant | ast.JoinedStr | ast.BinOp)

    calls = (node for node in nodes if isinstance(node, ast.Call) and node.args)
    return [c.lineno for c in calls if name_of(c.func) in RAISERS and is_bare(c.args[0])]


@pytest.mark.parametrize(
    "source",
    [
        "raise InputError('is empty', path)",
        "raise ValueError(f'{text} is too large')",
        "cause = f'{text} is too large'; node.fail(cause)",
        "raise InputError(message('is empty') + hint)",
        "raise InputError(message('is empty') if empty else 'is full')",
        "raise InputError(str(error))",
    ],
)
def test_a_bare_cause_is_found(source):
    assert bare_causes(source) == [1]


def test_no_error_is_raised_with_a_bare_cause():
    paths = [*ROOT.glob("engine/**/*.py"), *ROOT.glob("terminal/**/*.py")]
    bare = [
        f"{path.relative_to(ROOT)}:{line}"
        for path in paths
        if path.name not in ENGLISH
        for line in bare_causes(path.read_text("utf-8"))
    ]
    assert bare == [], "write the cause with message()"


def test_an_error_reads_as_english_and_remembers_its_parts():
    cause = message("there is no {name!r}{hint}", name="{qyt}", hint=suggestion("qyt", ["qty"]))
    error = InputError(cause, "a.yaml", 3, "do")
    assert str(error) == "a.yaml:3: do: there is no '{qyt}'; did you mean qty?"
    kept = copy.deepcopy(message_of(error)).figures["cause"].figures["cause"]
    assert kept.template == "there is no {name!r}{hint}"
    assert kept.figures["hint"].figures == {"word": "qty"}


@pytest.mark.parametrize(
    ("line", "template"),
    [
        ("volatility = 0", "should be greater than {limit}"),
        ("volatility = 6", "should be less than or equal to {limit}"),
        ("skew = -2", "should be greater than or equal to {limit}"),
        ("volatility = []", "should be a valid number"),
        ("name = 1", "should be a valid string"),
    ],
)
def test_the_complaints_of_pydantic_are_recognised(tmp_path, line, template):
    """A new version of it may reword them, and they would then be shown in English."""
    path = tmp_path / "rules.toml"
    path.write_text(f"[underlyings.{next(iter(load_rulebook().underlyings))}]\n{line}\n")
    with pytest.raises(InputError) as raised:
        load_rulebook(path)
    assert isinstance(raised.value.cause, Message)
    assert raised.value.cause.template == template
