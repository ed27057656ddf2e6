"""A sheet passes only on proof: wrong work fails, and right work done another way passes."""

from pathlib import Path
from xml.etree import ElementTree

import pytest
from openpyxl import Workbook, load_workbook

from engine.basics.errors import InputError
from engine.files.contract_names import ContractNames
from engine.host import Host
from engine.rulebook.loading import load_rulebook
from engine.scenario.programme import ScenarioProgramme
from engine.scenario.reading import read_scenario
from engine.sheets.programme import SheetProgramme
from engine.sheets.reading import read_order_file
from engine.simulation.simulation import Simulation
from terminal.cli import main
from tests.kit import NK, setup

SHEETS = Path(__file__).parent / "sheets"
HEAD = "case,action,by,id,symbol,side,qty,price,time,expect\n"
BID = f",ALPHA,a,{NK},buy,5,64000,"
MINI, PUT = "NK225MF-202703", "NK225E-202701-P-65000"


@pytest.fixture
def run(tmp_path):
    """The exit code, once it is seen that JUnit and the report say the same."""

    def run(sheet, *flags, steps="[]"):
        market, junit, page = (tmp_path / name for name in ("m.yaml", "j.xml", "r.html"))
        market.write_text(f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\nsteps: {steps}")
        if isinstance(sheet, str):
            (tmp_path / "s.csv").write_text(sheet, "utf-8")
        path = tmp_path / "s.csv" if isinstance(sheet, str) else sheet
        files = ["--orders", path, "--junit", junit, "--report", page]
        code = main(["run", str(market), *map(str, files), *flags])
        if code != 2:
            assert (ElementTree.parse(junit).getroot().get("failures") != "0") == bool(code)
            assert ('bad">Failed</span></h1>' in page.read_text("utf-8")) == bool(code)
        return code

    return run


@pytest.mark.parametrize("name", ["rejected-set-up.csv", "cancel-of-other-terms.csv"])
def test_a_faulty_sheet_fails(run, name):
    assert run(SHEETS / name) == 1


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([f"A,,BRAVO,s,{NK},sell,5,65003,,rejected off_tick", f",{BID},resting"], 0),
        ([f",,BRAVO,s,{NK},sell,5,65003,,", f",{BID},resting"], 1),
        ([f"A,{BID},resting", ",cancel,ALPHA,b,,,,,,", ",check,,a,,,,,,resting"], 1),
        ([f"A,{BID},resting", f"B,{BID},rejected", ",check,,a,,,,,,resting"], 1),
        ([f"A,{BID},resting", f"B,{BID},rejected", ",cancel,,a,,,,,,cancelled"], 1),
        ([f"A,{BID},resting", f"B,{BID},rejected duplicate_id", ",check,,a,,,,,,resting 5"], 0),
        ([f"A,{BID},resting", f",cancel,ALPHA,a,{NK},buy,5,64000,,cancelled"], 0),
        (
            [f"A,{BID},", ",amend,,a,,,2,64100,,", ",cancel,,a,日経225先物 27/03,買,2,64100,,取消"],
            0,
        ),
        ([f"A,{BID},resting", ",cancel,,a,,,4,,,cancelled"], 1),
        ([f"A,{BID},resting", ",check,,a,,sell,,,,resting"], 1),
        ([f"A,{BID},resting", ",check,,a,,,,64010,,resting"], 1),
        ([f"A,{BID}2026-12-21 08:30,resting"], 1),
        (["A,,ALPHA,a,NK225F-202609,buy,5,64000,,rejected"], 1),
        (["A,,ALPHA,a,NK225F-202609,buy,5,64000,,rejected unknown_symbol"], 0),
        ([f"A,{BID},resting", ",cancel,ALPHA,b,,,,,,rejected"], 1),
        ([f"A,{BID},resting", "Total,,,,,,5,,,filled 5"], 2),
        ([f"A,{BID},resting", "Total,,,,,,5,,,"], 0),
        ([f'A,{BID},"filled, resting"'], 1),
        ([f"A,,BRAVO,s,{NK},sell,2,65000,,", f',,ALPHA,a,{NK},buy,5,65000,,"filled, resting"'], 0),
    ],
)
def test_a_case_passes_only_if_every_row_did_what_it_says(run, rows, code):
    assert run(HEAD + "\n".join(rows)) == code


@pytest.mark.parametrize(("side", "code"), [("buy", 0), ("sell", 1)])
def test_a_row_about_an_order_of_the_scenario_is_held_to_its_terms_too(run, side, code):
    steps = f"[{{do: order, by: ALPHA, id: a, symbol: {NK}, side: buy, qty: 5, price: 64000}}]"
    assert run(HEAD + f"A,cancel,ALPHA,a,,{side},,,,cancelled", steps=steps) == code


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([f'A,{BID},resting,"', f'B,,ALPHA,b,{NK},buy,1,64000,,filled,"'], 2),
        ([f'A,{BID},resting,"Two lines,\nof a note"'], 0),
        ([f"A,{BID},filled 0, cancelled"], 2),
        ([f"A,{BID},resting,cancelled next"], 0),
    ],
)
def test_a_slip_of_csv_cannot_hide_an_expectation(run, rows, code):
    assert run(HEAD.replace("expect", "expect,note") + "\n".join(rows)) == code


def test_a_case_with_no_rows_is_not_run_and_one_with_no_check_is_no_pass(tmp_path, capsys):
    market, sheet = SHEETS / "market.yaml", tmp_path / "s.csv"
    for rows, code, told in (
        (f"A,{BID},resting\nTo be written,,,,,,,,,", 1, "FAIL"),
        (f"A,{BID},resting\nTotal,,,,,,,,,", 1, "FAIL"),
        (f"Its own line,,,,,,,,,\n,{BID},resting", 0, "PASS"),
        (f"A,{BID},resting\n,,ALPHA,b,{NK},buy,1,64000,,", 0, "NOT ALL CHECKED"),
        (f"A,{BID},resting\n,cancel,,a,,,,,,", 0, "PASS"),
        (f"A,{BID}16:00,rejected", 1, "FAIL"),
        (f"A,{BID}16:00,rejected market_closed", 0, "PASS"),
        (f"A,{BID},", 0, "NOT ALL CHECKED"),
    ):
        sheet.write_text(HEAD + rows)
        assert main(["run", str(market), "--orders", str(sheet)]) == code
        assert capsys.readouterr().out.startswith(told)


def test_the_report_points_out_fills_that_an_expectation_passes_over(run, tmp_path):
    assert run(f"{HEAD}A,,BRAVO,s,{NK},sell,3,65000,,\n,,ALPHA,a,{NK},buy,5,65000,,resting") == 0
    head = (tmp_path / "r.html").read_text("utf-8").split('<table class="cases">')[0]
    assert head.count("expects only resting; it is filled 3 at 65000, resting 2") == 1


def test_the_report_names_a_hidden_sheet(run, tmp_path):
    book = Workbook()
    for line in (HEAD.strip(), f"A,{BID},resting"):
        book.active.append(line.split(","))
    book.create_sheet("More cases").sheet_state = "hidden"
    book.save(path := tmp_path / "s.xlsx")
    assert run(path) == 0
    assert (tmp_path / "r.html").read_text("utf-8").count("hidden sheet More cases is left") == 1


def test_the_report_says_why_a_row_was_left_out(tmp_path):
    host, path = recording(session := tmp_path / "a.kitahama"), tmp_path / "s.csv"
    path.write_text(f"{HEAD}A,{BID},resting\nB,{BID},rejected price_limit")
    host.stage(programme := SheetProgramme(host, read_order_file(path)))
    programme.choose(programme.rows[:1])
    programme.play_to(1)
    host.play_out()
    host.stop_recording().close()
    page = tmp_path / "r.html"
    assert main(["report", str(session), str(page)]) == 1
    head = page.read_text("utf-8").split('<table class="facts">')[0]
    assert "Not run: 1." in head and "the row was not run: there is no" in head


def recording(path):
    host = Host()
    host.load(simulation := Simulation.set_up(setup()), setup=setup())
    host.record(path)
    simulation.begin()
    return host


@pytest.mark.parametrize(("played", "whole", "code"), [(2, 1, 1), (5, 2, 1), (6, 3, 0)])
@pytest.mark.parametrize("kind", ["sheet", "scenario"])
def test_a_test_that_is_cut_off_by_a_crash_has_not_passed(tmp_path, kind, played, whole, code):
    host, path = recording(session := tmp_path / "a.kitahama"), tmp_path / "test"
    if kind == "sheet":
        rows = (f"C{n},,ALPHA,a{n},{NK},buy,1,64000,,\n,check,,a{n},,,,,,resting\n" for n in "123")
        path.write_text(HEAD + "".join(rows))
        programme = SheetProgramme(host, read_order_file(path))
    else:
        steps = "{case: C}, {do: wait, seconds: 1}, {expect_no: trade}, " * 3
        path.write_text(f"steps: [{steps}]")
        programme, played = ScenarioProgramme.stepped(host, read_scenario(path)), played * 3 // 2
    host.stage(programme)
    programme.play_to(played)
    host.play_out()
    host.stop_recording().abandon()
    page, book = tmp_path / "r.html", tmp_path / "r.xlsx"
    assert main(["report", *map(str, (session, page, book)), "--system", "<OMS>"]) == code
    text = page.read_text("utf-8")
    assert f"Cases planned: 3. Cases run: {whole}. Cases passed: {whole}." in text
    assert "&lt;OMS&gt;" in text
    assert ("Passed</span></h1>" in text) == (not code)
    cases = load_workbook(book)["Test cases"]
    last = cases.cell(cases.max_row, 3)
    assert (last.value, last.fill.fill_type) == (("Not run", "solid") if code else ("Passed", None))
    assert (cases.page_setup.orientation, cases.print_title_rows) == ("landscape", "$1:$1")


@pytest.mark.parametrize(
    ("name", "orders"),
    [
        ("basket.csv", [(NK, "buy", 1, 64000, "GFD"), (NK, "sell", 2, 66000, "GTC")]),
        ("code-and-name.csv", [(MINI, "buy", 1, 64000, "GFD")]),
        (
            "broker-names.csv",
            [(s, "buy", 1, 100 if s == PUT else 64000, "GFD") for s in (NK, PUT, MINI, PUT)],
        ),
    ],
)
def test_a_brokers_layout_is_read_unedited(name, orders):
    read = [row.request for row in read_order_file(SHEETS / name).whole().rows]
    assert [(o.symbol, o.side, o.qty, o.price, o.condition) for o in read] == orders


def test_every_product_is_still_found_by_each_of_its_own_names():
    rules = load_rulebook()
    for code, product in rules.products.items():
        for name in (product.name, product.name_ja):
            symbol = ContractNames(rules).symbol({"product": name, "month": "2027/03"})
            assert symbol == f"{code}-202703"


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("日経平均ミニ先物 2027年3月限", MINI),
        ("225ミニ 27/03", MINI),
        ("マイクロ日経225 27/03", "NK225MCF-202703"),
        ("日経225オプション 27/01 65,000円 プット", PUT),
    ],
)
def test_other_ways_in_which_brokers_name_a_contract(name, symbol):
    assert ContractNames(load_rulebook()).symbol({"contract_name": name}) == symbol


def test_a_code_and_a_name_of_different_contracts_are_refused():
    with pytest.raises(InputError, match="disagree"):
        ContractNames(load_rulebook()).symbol({"symbol": NK, "contract_name": "225ミニ 27/03"})


def test_a_formula_with_a_stored_zero_is_refused():
    with pytest.raises(InputError, match="never calculated") as refusal:
        read_order_file(SHEETS / "never-calculated.xlsx")
    assert refusal.value.line == 2


def test_a_heading_that_is_known_can_be_given_another_meaning_or_none(run):
    sheet = f"symbol,side,lots,qty,condition,expect\n{NK},buy,5,64000,fine,resting 5"
    assert run(sheet) == 2
    assert run(sheet, "--column", "Qty=price", "--column", "condition=unused") == 0
