import pytest

from engine.training.shifts.reading import read_shift
from tests.engine.training.shifts.kit import sit
from tests.engine.training.shifts.still_book import HEAD


@pytest.fixture
def read(tmp_path):
    def read(*beats, seed=0, **more):
        path = tmp_path / "shift.yaml"
        path.write_text(HEAD + "".join(f"  - {beat}\n" for beat in beats), encoding="utf-8")
        return read_shift(path, seed, **more)

    return read


@pytest.fixture
def mark(read, tmp_path):
    def mark(beats, *steps):
        """A step may begin with its minute and second. Else it is 4 seconds after the last."""
        lines, second = [], 0
        for step in steps:
            time, _, rest = step.partition(" ")
            if time[0].isdigit():
                second, step = 60 * int(time[0]) + int(time[2:]), rest
            else:
                second += 4
            lines.append(f'- {{at: "10:{second // 60:02}:{second % 60:02}", {step}}}\n')
        (path := tmp_path / "answers.yaml").write_text("".join(lines) or "[]", encoding="utf-8")
        return sit(read(*beats), path).outcome()

    return mark
