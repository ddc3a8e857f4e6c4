import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import compa
import pytest

ROOT = Path(__file__).resolve().parents[2]
TEXT = "[1] Gallia est omnis divisa in partes tres. [2] Arma virumque cano; xyzzy plugh! Urbe capta hostes fugerunt.\n"

Command = Callable[..., str]


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Each test runs in a folder of its own, which has the examples."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


@pytest.fixture(scope="session")
def latin() -> compa.Grammar:
    return compa.load("latin")


@pytest.fixture(scope="session")
def small() -> compa.Grammar:
    return compa.load(ROOT / "examples/small-latin.cp")


@pytest.fixture(scope="session")
def command() -> Command:
    """Gives the output of the binary that `COMPA` names, or else of the package's command."""
    program = [os.path.abspath(os.environ["COMPA"])] if "COMPA" in os.environ else [sys.executable, "-m", "compa"]

    def run(*arguments: str | Path) -> str:
        done = subprocess.run([*program, *arguments], check=False, capture_output=True, stdin=subprocess.DEVNULL)
        assert done.returncode in (0, 1), done.stderr
        return done.stdout.decode()

    return run


def write(name: str, text: str) -> Path:
    path = Path(name)
    path.write_text(text, encoding="utf-8")
    return path
