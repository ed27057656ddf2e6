import json
from argparse import ArgumentParser
from functools import partial
from importlib import import_module

from tests.benchmarks.processes import in_window


def in_module(name):
    return import_module(f"tests.benchmarks.{name}").figures()


PARTS = {
    "matching": partial(in_module, "matching"),
    "limits": partial(in_module, "limits"),
    "held": partial(in_module, "held"),
    "accounts": partial(in_module, "accounts"),
    "sessions": partial(in_module, "sessions"),
    "crowd": partial(in_module, "crowd"),
    "bars": partial(in_module, "bars"),
    "classroom": partial(in_module, "classroom"),
    "fix": partial(in_module, "fix"),
    "start_up": partial(in_module, "start_up"),
    "click_to_paint": partial(in_window, "click_to_paint"),
    "endurance": partial(in_window, "endurance"),
}

parser = ArgumentParser(prog="python -m tests.benchmarks", description="See docs/performance.md.")
parser.add_argument(
    "parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; by default all"
)
parser.add_argument("--json", action="store_true", help="end with one line of JSON")
options = parser.parse_args()
if unknown := set(options.parts) - PARTS.keys():
    parser.error(f"there is no part {min(unknown)}")
figures = {}
for part in options.parts or PARTS:
    for name, value in PARTS[part]().items():
        figures[name] = value
        print(f"{name:40}{value:14,.{0 if value >= 100 else 3}f}", flush=True)
if options.json:
    print(json.dumps(figures))
