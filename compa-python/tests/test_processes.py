"""Threads, workers, Ctrl-C and the command."""

import multiprocessing
import os
import signal
import subprocess
import sys
import sysconfig
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import repeat
from pathlib import Path

import compa
import pytest

TEXTS = ["Puella rosam amat.", "Arma virumque cano.", "Urbe capta hostes fugerunt."] * 3
HOPELESS = "a b c " * 40
SCRIPT = Path(sysconfig.get_path("scripts"), "compa")
THREADS = Path("/proc/self/task")


@pytest.fixture(autouse=True)
def interruptible() -> Iterator[None]:
    """A shell starts its background jobs with Ctrl-C ignored."""
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, usual)


def test_threads_share_a_grammar(latin: compa.Grammar) -> None:
    fresh = compa.load("latin")
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(fresh.annotate, TEXTS)) == list(latin.annotate_many(TEXTS))


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_workers_take_a_grammar(latin: compa.Grammar, small: compa.Grammar, method: str) -> None:
    with multiprocessing.get_context(method).Pool(2) as pool:
        for grammar in (latin, small):
            expected = [grammar.annotate(text) for text in TEXTS]
            assert pool.map(grammar.annotate, TEXTS) == expected


@pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork")
def test_a_fork_does_not_wait_for_its_parents_work(small: compa.Grammar) -> None:
    sentences = small.generate(3)

    def child() -> None:
        with pytest.raises(compa.Error, match="another process"):
            next(sentences)

    process = multiprocessing.get_context("fork").Process(target=child)
    process.start()
    process.join()
    assert process.exitcode == 0


@pytest.mark.skipif(not THREADS.exists(), reason="threads cannot be counted")
@pytest.mark.parametrize(
    "call",
    [
        lambda mix: mix.parse(HOPELESS),
        lambda mix: mix.annotate([HOPELESS.split()] * 1000),
        lambda mix: list(mix.annotate_many(repeat(HOPELESS))),
        lambda mix: mix.render([HOPELESS.split()] * 1000, "svg"),
        lambda mix: mix.explain(HOPELESS, effort=None),
        lambda mix: list(mix.generate(90)),
        lambda mix: list(mix.parse("a b c " * 5, vote=False).trees()),
    ],
)
def test_ctrl_c_stops_a_call_and_its_threads(call: Callable[[compa.Grammar], object]) -> None:
    mix, before = compa.load("examples/mix.cp", timeout=None), set(THREADS.iterdir())
    # Another thread can send the signal only if the call has released the GIL.
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        call(mix)
    while set(THREADS.iterdir()) - before:
        time.sleep(0.01)
    assert mix.parse("a b c").count == 1


def test_the_interpreter_ends_while_work_is_under_way() -> None:
    script = f"import compa; stream = compa.load('examples/mix.cp', timeout=None).stream({HOPELESS!r})"
    done = subprocess.run([sys.executable, "-c", script], check=False, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize(("arguments", "status"), [(["a b c"], 0), (["a b"], 1), (["--nonsense"], 2)])
def test_the_command_has_its_exit_statuses(arguments: list[str], status: int) -> None:
    done = subprocess.run([SCRIPT, "parse", "examples/mix.cp", *arguments], check=False, capture_output=True)
    assert (done.returncode, b"parse" in done.stdout + done.stderr) == (status, True)


@pytest.mark.skipif(os.name != "posix", reason="there is no SIGINT to send")
def test_ctrl_c_ends_the_command() -> None:
    with subprocess.Popen([SCRIPT, "parse", "examples/mix.cp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as run:
        assert run.stdin and run.stdout
        run.stdin.write(b"a b c\n")
        run.stdin.flush()
        assert run.stdout.readline() == b"a b c\n"
        run.send_signal(signal.SIGINT)
        assert run.wait() == -signal.SIGINT
