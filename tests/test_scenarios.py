from pathlib import Path

import pytest

from terminal.cli import main

FOLDER = Path(__file__).parent / "scenarios"


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*/*.yaml")), ids=lambda path: path.stem)
def test_scenario_passes(path, capsys):
    assert main(["run", str(path)]) == 0, capsys.readouterr()
