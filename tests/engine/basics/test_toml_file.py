import pytest

from engine.basics.errors import InputError
from engine.basics.toml_file import read_toml


def test_fractions_stay_exact(tmp_path):
    (tmp_path / "t.toml").write_text('[a.b]\ntick = 0.1\nname = "北浜"', "utf-16")
    assert read_toml(tmp_path / "t.toml") == {"a": {"b": {"tick": "0.1", "name": "北浜"}}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a = 1\nb = = 2", ":2: not valid TOML: Invalid value$"),
        ("\n[" + "a." * 100_000 + "a]", ":2: is nested deeper than the limit of 20"),
        ("'a' . " * 100_000 + "a = 1", ":1: is nested deeper"),
        ("a = " + "[" * 20 + "]" * 20, "is nested deeper"),
        ("a = " + "[" * 100_000, "is nested deeper"),
        ("#" * (1 << 20) + "\n", "larger than the limit of 1 MB"),
    ],
    ids=["syntax", "table", "quoted key", "list", "endless list", "size"],
)
def test_what_is_refused(tmp_path, text, message):
    (tmp_path / "t.toml").write_text(text)
    with pytest.raises(InputError, match=message):
        read_toml(tmp_path / "t.toml")
