"""Tries what build.py made under Wine: first the packages as a user would, then the tests."""

import os
import sys

from suite import run_suite
from tour import Tour
from workshop import MINGW, parser_for, require


def main() -> int:
    parser = parser_for(__doc__)
    parser.add_argument("only", nargs="?", choices=("package", "tests"), help="default: both")
    parser.add_argument("parts", nargs="*", metavar="PATH", help="of the tests, only these")
    options = parser.parse_args()
    require("wine", "wineserver", "xdotool", "import", "micromamba", f"{MINGW}gcc")
    if not os.environ.get("DISPLAY"):
        parser.error("Wine needs a display. With none, start this with xvfb-run.")
    if not list(options.folder.glob("packages/*-setup.exe")):
        parser.error(f"nothing is built in {options.folder}. Run packaging/build.py first.")
    if options.only != "tests":
        Tour(options.folder).take()
    return int(options.only != "package" and not run_suite(options.folder, options.parts))


if __name__ == "__main__":
    sys.exit(main())
