import json

from terminal.look.settings import load_settings


def test_two_terminals_keep_each_others_settings(tmp_path, monkeypatch):
    monkeypatch.setenv("KITAHAMA_HOME", str(tmp_path))
    old = {"zoom": 120, "recent_files": ["old"], "columns": {"x": "qty"}, "later": 1}
    (tmp_path / "settings.json").write_text(json.dumps(old))
    first, second = load_settings()[0], load_settings()[0]
    first.theme, first.zoom, first.recent_files = "light", 100, ["a", "old"]
    first.columns["数"] = "qty"
    second.language, second.recent_files, second.columns = "ja", ["b", "old"], {"y": "side"}
    for settings in (first, second, first):
        settings.save()
    kept = load_settings()[0]
    assert (kept.theme, kept.zoom, kept.language, kept.later) == ("light", 100, "ja", 1)
    assert (kept.recent_files, kept.columns) == (["b", "a", "old"], {"数": "qty", "y": "side"})
