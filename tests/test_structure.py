"""Rules of the design that neither the type checker nor the import contracts can hold."""

import ast
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.fixture(scope="module")
def modules():
    paths = [*ROOT.glob("engine/**/*.py"), *ROOT.glob("terminal/**/*.py")]
    return {path.relative_to(ROOT).as_posix(): ast.parse(path.read_bytes()) for path in paths}


def attributes(modules):
    for name, module in modules.items():
        yield from ((name, node) for node in ast.walk(module) if isinstance(node, ast.Attribute))


def test_a_types_name_means_one_thing(modules):
    names = Counter()
    for node in (node for module in modules.values() for node in module.body):
        if isinstance(node, ast.ClassDef):
            names[node.name] += 1
        elif isinstance(node, ast.AnnAssign) and ast.unparse(node.annotation) == "TypeAlias":
            names[node.target.id] += 1
    assert len(names) > 500 and [name for name, count in names.items() if count > 1] == []


def test_only_the_host_assigns_to_itself_and_the_screen_never_has_the_simulation(modules):
    found = [
        f"{name}:{node.lineno}"
        for name, node in attributes(modules)
        if (isinstance(node.ctx, ast.Store) and ast.unparse(node.value).endswith("host"))
        or (node.attr == "simulation" and name.startswith("terminal/") and "/cli/" not in name)
    ]
    assert found == []
