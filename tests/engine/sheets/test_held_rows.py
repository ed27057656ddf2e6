import pytest

from terminal.cli import main

HEAD = "action,by,id,symbol,side,type,qty,price,逆指値,親注文,oco,expect\n"
NK = "NK225F-202703"
BRACKET = f"""\
new,ALPHA,in,{NK},buy,,2,65000,,,,resting
new,ALPHA,out,{NK},sell,,2,65200,,in,,held
new,ALPHA,stop,{NK},sell,逆指値,2,成行,64800円,in,,held
new,ALPHA,moc,{NK},sell,引成,1,,,,,held
oco,ALPHA,out,,,,,,,,stop,held
amend,ALPHA,stop,,,,,,64900,,,held
new,BRAVO,b,{NK},buy,,3,64900,,,,resting
new,CHARLIE,c,{NK},sell,,3,64900,,,,filled
check,ALPHA,stop,,,,,,,,,filled 2 at 64900
check,ALPHA,out,,,,,,,,,cancelled oco
"""


def run(tmp_path, rows):
    (path := tmp_path / "sheet.csv").write_text(HEAD + rows, encoding="utf-8")
    market = tmp_path / "market.yaml"
    market.write_text(f"start: 2026-12-21 09:00\nreference: {{{NK}: 65000}}\nsteps: []\n")
    return main(["run", str(market), "--orders", str(path)])


def test_a_sheet_places_a_bracket_and_follows_it(tmp_path, capsys):
    assert run(tmp_path, BRACKET) == 0, capsys.readouterr()


def test_a_held_order_does_not_pass_for_a_resting_one(tmp_path):
    assert run(tmp_path, BRACKET.replace("in,,held", "in,,resting", 1)) == 1


@pytest.mark.parametrize(
    "row", [f"new,ALPHA,a,{NK},sell,stop,1,64000,,,,", f"new,ALPHA,a,{NK},sell,,1,64000,,,b,"]
)
def test_a_row_is_never_sent_without_the_condition_that_it_names(tmp_path, row):
    assert run(tmp_path, row + "\n") == 2


@pytest.mark.parametrize(("trigger", "code"), [(64800, 0), (64700, 1)])
def test_a_cancellation_names_no_other_trigger_than_its_stops(tmp_path, trigger, code):
    rows = (
        f"new,ALPHA,a,{NK},sell,,2,成行,64800,,,held\ncancel,ALPHA,a,,,,,,{trigger},,,cancelled\n"
    )
    assert run(tmp_path, rows) == code


@pytest.mark.parametrize(("check", "code"), [("", 1), ("check,ALPHA,a,,,,,,,,,rejected\n", 0)])
def test_a_stop_that_is_rejected_on_its_release_fails_unless_that_is_expected(
    tmp_path, check, code
):
    rows = f"""\
new,BRAVO,s,{NK},sell,,3,65010,,,,resting
new,ALPHA,a,{NK},buy,,3,99990,65010,,,accepted
new,CHARLIE,b,{NK},buy,,1,65010,,,,filled
"""
    assert run(tmp_path, rows + check) == code
