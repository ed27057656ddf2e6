"""Opening a year of minute bars, in CPU time and in the memory of a process of its own."""

import subprocess
import sys
from datetime import date, datetime, time, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook

from engine.rulebook.loading import load_rulebook
from tests.bars import invented

HEADER = "日付", "時間", "始値", "高値", "安値", "終値", "出来高"
OPENING = """
import pathlib, sys, time
from engine.files.new_market import MarketRequest, new_market
from engine.rulebook.loading import load_rulebook
rules, started = load_rulebook(), time.process_time()
new_market(MarketRequest(market_file=pathlib.Path(sys.argv[1])), rules, None)
peak = pathlib.Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]
print(time.process_time() - started, int(peak) / 1024)
"""


def year(minutes):
    """As 225Labo has them: the night, and then the day, under the trading day's date."""
    calendar, day, price = load_rulebook().calendar, date(2025, 1, 6), 39_000
    while day.year == 2025:
        turns = ("2025-01-06 17:00", price), ("2025-01-07 15:45", price := price + 45)
        for at, *figures in invented(*turns, minutes=minutes):
            if not time(6) < at.time() < time(8, 45):
                yield datetime.combine(day, time()), at.time(), *figures
        day = calendar.following(day + timedelta(days=1))


def write(folder):
    book = Workbook(write_only=True)
    for minutes in (1, 3, 5, 10, 15, 20, 30, 60):
        sheet, rows = book.create_sheet(f"{minutes}min"), [HEADER, *year(minutes)]
        sheet.calculate_dimension = lambda rows=rows: f"A1:G{len(rows)}"  # Excel writes it too.
        for row in rows:
            sheet.append(row)
    book.save(Path(folder, "N225minif_2025.xlsx"))
    lines = (f"{d:%Y/%m/%d},{t:%H:%M},{','.join(map(str, rest))}" for d, t, *rest in year(1))
    Path(folder, "N225minif_2025.csv").write_text("\n".join([",".join(HEADER), *lines]), "cp932")


def figures():
    found = {}
    with TemporaryDirectory() as folder:
        write(folder)
        for path in sorted(Path(folder).iterdir()):
            command = [sys.executable, "-c", OPENING, path]
            seconds, size = subprocess.check_output(command, cwd=Path(__file__).parents[2]).split()
            name = f"bars_year_{path.suffix[1:]}"
            found |= {f"{name}_seconds": float(seconds), f"{name}_mb": float(size)}
    return found
