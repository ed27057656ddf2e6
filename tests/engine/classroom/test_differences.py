import json
from random import Random

from engine.classroom.differences import applied, difference


def test_a_change_leads_from_any_value_to_any_other():
    random = Random(1)

    def made(depth):
        if not depth or random.random() < 0.2:
            return random.choice([None, 0, 2, "a"])
        return [made(depth - 1) for _ in range(random.choice([0, 1, 4, 5, 30]))]

    for _ in range(2000):
        old, new = made(2), made(2)
        if isinstance(old, list) and isinstance(new, list) and random.random() < 0.5:
            new = new[:2] + old[random.randrange(5) : -random.randrange(1, 5)] + new[2:4]
        before = json.dumps(old)
        assert applied(old, json.loads(json.dumps(difference(old, new)))) == new
        assert json.dumps(old) == before


def test_a_new_row_costs_a_row():
    rows = [[f"T{number}", 65000, 1] for number in range(101)]
    for old, new in ((rows[:-1], rows[1:]), (rows[1:], rows[:-1]), (rows[:-1], rows)):
        assert len(json.dumps(difference(old, new))) < 80
