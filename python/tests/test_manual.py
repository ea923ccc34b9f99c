import re
from pathlib import Path

import structwright as sw

PAGE = (Path(__file__).resolve().parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
EXAMPLE = re.compile(r"```python\n(.*?)```(?:\s*```text\n(.*?)```)?", re.DOTALL)


def test_the_pages_code_runs_in_order_and_prints_what_the_page_shows(spark, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = EXAMPLE.findall(PAGE)
    names = {}

    for code, output in examples:
        exec(code, names)  # noqa: S102
        assert capsys.readouterr().out.strip() == output.strip(), code

    assert len(examples) == PAGE.count("```python") > 0


def test_the_page_names_everything_that_is_public():
    public = [name for name in [*sw.__all__, *dir(sw.Edits)] if not name.startswith("_")]

    assert [name for name in public if not re.search(rf"[`.]{name}\b", PAGE)] == []
