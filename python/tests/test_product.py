"""Finding the product."""

from pathlib import Path

import pytest

import forebay
from forebay._product import locate


def test_it_is_found_by_its_folder_or_on_the_path(monkeypatch: pytest.MonkeyPatch) -> None:
    script = Path(locate())
    monkeypatch.setenv("FOREBAY", str(script.parent))
    assert locate() == str(script)
    monkeypatch.delenv("FOREBAY")
    monkeypatch.setenv("PATH", str(script.parent))
    assert locate() == str(script)


def test_its_absence_is_explained(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    monkeypatch.setenv("FOREBAY", str(tmp_path))
    with pytest.raises(forebay.ProductNotFoundError, match="FOREBAY is"):
        forebay.run("any.study")
    monkeypatch.delenv("FOREBAY")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(forebay.ProductNotFoundError, match="Set FOREBAY"):
        forebay.run("any.study")


def test_no_word_reaches_the_shell_of_a_batch_file(
    monkeypatch: pytest.MonkeyPatch, tmp_path: Path
) -> None:
    (tmp_path / "forebay.cmd").touch(0o755)
    monkeypatch.setenv("FOREBAY", str(tmp_path / "forebay.cmd"))
    with pytest.raises(forebay.BadInputError, match="on Windows"):
        forebay.run("any.study", settings={"name": "R&D"})
