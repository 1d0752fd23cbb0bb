"""The two functions."""

import functools
import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import jpype

from . import _jvm, _keywords, _penalty, _progress
from ._analysis import Analysis
from ._data import source
from ._jvm import java
from ._penalty import Penalty
from ._result import Result, Verdict

Plugins = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


@_keywords.documented
def segment(
    data: Any,
    *,
    penalty: str | Penalty | None = None,
    plugins: Plugins = (),
    progress: bool | Callable[[float], object] | None = None,
    **options: Any,
) -> Result:
    """Finds where a series changes, as ``cleave segment`` does.

    Args:
        data: A DataFrame of pandas or Polars, a dict of columns, a Series, an array of (rows,) or (rows, columns), a
            list, or the path of a file. The index of pandas is the time.
        penalty: The name of a penalty, or one of your own.
        plugins: Jars, or folders of jars, with more penalties, algorithms or formats.
        progress: Whether long work shows a bar; by default it does in a terminal or a notebook. A function gets the
            fraction that is done ten times a second, and stops the run by raising.
        **options: The command's flags, with _ for -. A list repeats a flag, a dict gives its KEY=VALUE pairs, and
            ``change_cost=(low, high)`` is a range.

    Raises:
        ValueError: If the data or a value is bad. A bad group among good ones gives a warning instead.
        TypeError: If a keyword is unknown, or something is of the wrong type.
    """
    return _analyze(data, penalty, plugins, progress, options)


@_keywords.documented
def gate(
    data: Any,
    fail_on: str | dict[str, str] | list[str],
    *,
    penalty: str | Penalty | None = None,
    plugins: Plugins = (),
    progress: bool | Callable[[float], object] | None = None,
    **options: Any,
) -> Verdict:
    """Judges whether a series has changed for the worse, as ``cleave segment --fail-on`` does.

    A gate that passes with a note, as when a series has stopped or is too short to judge, gives a warning.

    Args:
        data: As for segment, like the other arguments.
        fail_on: One of rise, fall, any and regression, or a dict with one for each column.
    """
    verdict = _analyze(data, penalty, plugins, progress, options | {"fail_on": fail_on})
    if not isinstance(verdict, Verdict):
        raise ValueError(f"fail_on is {fail_on!r}, but a gate needs rise, fall, any or regression")
    return verdict


def _analyze(
    data: Any,
    penalty: str | Penalty | None,
    plugins: Plugins,
    progress: bool | _progress.Listener | None,
    options: dict[str, Any],
) -> Result:
    adapter = _penalty.Adapter(penalty) if isinstance(penalty, Penalty) else None
    jars = tuple(map(os.path.abspath, [plugins] if isinstance(plugins, str | os.PathLike) else plugins or ()))
    gauges: list[Any] = []

    def work() -> Analysis:
        analyzer = _analyzer(jars, adapter) if adapter else _shared_analyzer(jars)
        flags = _keywords.flags(options | {"penalty": _penalty.NAME if adapter else penalty}, jars)
        rows = source(data, flags)
        dataset, settings, table = rows.read(analyzer, _keywords.in_zone(flags, rows.zone))
        gauges.append(java("dev.cleave.python.Gauge")())
        each_column = flags.get("each-column") == ["true"]
        return Analysis(analyzer.analyze(dataset, settings, gauges[0]), rows, table, each_column)

    with _progress.listener(progress) as listen:

        def tick() -> None:
            listen(float(gauges[0].fraction()) if gauges else 0.0)

        try:
            analysis = _jvm.run(work, tick)
        except BaseException as failure:
            if adapter and adapter.raised:
                raise adapter.raised from None
            if adapter:
                # Groups that are solved side by side do not hear an interrupt.
                adapter.raised = failure
            if type(failure) is ValueError:
                failure.args = (_keywords.reworded(str(failure)),)
            raise
    for doubt in _doubts(analysis):
        warnings.warn(doubt, stacklevel=3)
    return Result(analysis) if analysis.passed is None else Verdict(analysis)


def _doubts(analysis: Analysis) -> Iterator[str]:
    """What a caller must hear of even if it looks only at the change points, or at whether the gate passed."""
    if analysis.failures:
        yield f"{len(analysis.failures)} series failed, and result.failures lists all: {analysis.failures[0]}"
    if analysis.passed and analysis.gate_notes:
        first, *rest = analysis.gate_notes
        yield f"the gate passed, but: {first}" + (f" Its notes have {len(rest)} more." if rest else "")
    rows, columns = analysis.shape
    if columns > rows:
        yield f"the data has {rows} rows and {columns} columns, and time runs down the rows: transpose it if need be"


@functools.cache
def _shared_analyzer(jars: tuple[str, ...]) -> Any:
    return _analyzer(jars, None)


def _analyzer(jars: tuple[str, ...], adapter: _penalty.Adapter | None) -> Any:
    paths = list(map(_jvm.path, jars))
    engine = java("dev.cleave.engine.Cleave").builder()
    for path in paths:
        engine.plugins(path)
    if adapter:
        # More threads would only queue for the interpreter. The caller does whatever an executor leaves.
        idle = jpype.JProxy("java.util.concurrent.Executor", dict={"execute": lambda task: None})
        engine.penalty(adapter.to_java()).executor(idle)
    return java("dev.cleave.library.Analyzer").of(engine.build(), *paths)
