import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from joblib.externals import loky

import cleave
from cleave import _java, _progress
from cleave.__main__ import main

# Seconds of work, with progress from the first fifth on.
LONG = {"data": np.random.default_rng(1).normal(size=300_000), "k": 5, "penalty": "linf", "algorithm": "bellman"}


@pytest.fixture
def keyboard():
    """A job that a shell starts in the background ignores Ctrl+C, and Python leaves it so."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("keyboard")
def test_ctrl_c_stops_the_search_and_leaves_the_interpreter_usable(steps):
    with pytest.raises(KeyboardInterrupt):
        cleave.segment(**LONG, progress=lambda done: done > 0 and os.kill(os.getpid(), signal.SIGINT))

    for thread in threading.enumerate():
        if thread.name == "cleave":
            thread.join(60)
            assert not thread.is_alive()
    assert cleave.segment(steps).change_points == [40, 90]


def test_the_bar_is_drawn_and_wiped(monkeypatch, capsys):
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 0)
    for wanted in True, False, None:
        with _progress.listener(wanted) as listen:
            listen(0.5)

    start, bar, blank, end = capsys.readouterr().err.split("\r")
    assert "50%" in bar
    assert (start, blank, end) == ("", " " * len(bar), "")


def test_threads_share_the_engine(steps):
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda skip: cleave.segment(steps[skip:]).change_points, range(8)))

    assert found == [[40 - skip, 90 - skip] for skip in range(8)]


def test_results_come_back_from_joblibs_processes(steps):
    with loky.ProcessPoolExecutor(1) as pool:
        result = pool.submit(cleave.segment, steps, k=3).result()

    assert list(result.changes["row"]) == [40, 90]


def test_a_running_jvm_is_used_and_a_fork_of_it_gets_a_remedy(python):
    script = """if True:
        import multiprocessing, time, jpype, numpy, cleave
        jpype.startJVM("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx48m")
        print(cleave.segment([1, 1, 5, 5], k=2).change_points)
        try:
            cleave.segment(numpy.zeros(10**7), k=2)
        except MemoryError as full:
            print(full)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            refused = pool.apply_async(cleave.segment, [[1, 2]])
            pool.apply_async(time.sleep, [600])  # Only a signal ends this.
            refused.get()
    """

    ended = python("-c", script)

    assert ended.stdout.startswith("[2]\nJava's heap is full")
    assert "get_context('spawn')" in ended.stderr


def test_without_java_17_the_error_says_how_to_install_it(tmp_path, monkeypatch, python, capsys):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    absent = python("-c", "import cleave; cleave.segment([1])", PATH=str(tmp_path))
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").touch(0o755)
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_392"')
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))

    assert "there is no java on the PATH. Install it with" in absent.stderr
    assert main() == 2
    assert "is Java 8. Install it with" in capsys.readouterr().err


def test_an_open_quote_in_java_opts_is_named(monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", '-Dname="a')

    with pytest.raises(RuntimeError, match="JAVA_OPTS cannot be split"):
        _java.jvm_options(50)


def test_python_exits_cleanly_in_the_middle_of_a_search(python):
    script = """if True:
        import gc, threading, cleave, jpype
        cleave.segment([1, 1, 5, 5], k=2, penalty=cleave.Penalty(lambda _: lambda start, end: end - start))
        begun = threading.Event()
        endless = dict(k=5, penalty="linf", algorithm="bellman", progress=lambda done: done and begun.set())
        threading.Thread(target=cleave.segment, args=[range(300_000)], kwargs=endless, daemon=True).start()
        begun.wait()
        gc.collect()
        jpype.java.lang.System.gc()
    """

    ended = python("-c", script)

    assert (ended.returncode, ended.stderr) == (0, "")
