"""What the caller gets back."""

import html
import importlib.util
import os
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ._analysis import Analysis, Axis, Record

if TYPE_CHECKING:
    from pandas import DataFrame

_LEVEL = ("series", "row", "time", "column", "before", "after", "size", "percent", "p_value")
_TEXTS = ("series", "column", "kind", "summary", "good", "bad", "bisect")
_MOST_NOTES = 10


class Result:
    """Where the series changes. It prints as the command's table and notes, and can be pickled.

    Rows count from 0 within a series, in the order of time unless k or a price is given. With groups or
    ``each_column``, however few series they make, ``change_points``, ``cost`` and ``exact`` are dicts by their names.
    """

    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis

    @property
    def change_points(self) -> Any:
        """The first row of each new segment, as a list."""
        return self._each([list(answer.change_points) for answer in self._analysis.answers])

    @property
    def cost(self) -> Any:
        """What was minimised, with the price of the changes if there is one."""
        return self._each([answer.cost for answer in self._analysis.answers])

    @property
    def exact(self) -> Any:
        """Whether it is proven that no other segmentation costs less."""
        return self._each([answer.exact for answer in self._analysis.answers])

    @property
    def notes(self) -> list[str]:
        """What was skipped or assumed."""
        return self._series_notes() + self._analysis.gate_notes

    @property
    def failures(self) -> list[str]:
        """A message for each series that could not be segmented."""
        return list(self._analysis.failures)

    @property
    def changes(self) -> "DataFrame":
        """A row for each change: its time, its levels, its p-value, and the range where it could as well lie.

        The levels are those of ``column``, the one that changed most surely. With several, each also has its own.
        """
        times = {"time": "row", "earliest_time": "earliest", "latest_time": "latest"}
        columns = (*_LEVEL, "earliest", "latest", "earliest_time", "latest_time", "kind", "turn", "summary")
        frame = self._frame(self._analysis.changes(), columns, times)
        return frame.assign(turn=frame["turn"].eq(True))

    @property
    def segments(self) -> "DataFrame":
        """A row for each segment, with what the penalty says of it. ``end`` is exclusive; ``end_time`` is not."""
        columns = ("series", "start", "end", "start_time", "end_time", "cost")
        return self._frame(self._analysis.segments(), columns, {"start_time": "start", "end_time": "end"})

    @property
    def effects(self) -> "DataFrame":
        """A row for each date of ``at`` and each column. ``low`` and ``high`` are a 95% interval for ``size``."""
        return self._frame(self._analysis.effects(), (*_LEVEL, "low", "high"), {"time": "row"})

    def to_json(self) -> str:
        """Gives the command's JSON."""
        return self._analysis.json()

    def report(self, path: str | os.PathLike[str]) -> None:
        """Writes the command's HTML report."""
        self._analysis.write_report(Path(path).expanduser())

    def plot(self, series: str | None = None, *, ax: Any = None) -> Any:
        """Draws the values, their fit and the changes with matplotlib, in a panel for each column and at most 8.

        Args:
            series: The name of one series to draw, among several.
            ax: The Axes to draw on, or one for each panel.

        Returns:
            The Axes, or a list of them if there are several.
        """
        _require("matplotlib", "a plot")
        from . import _plot

        return _plot.plot(self._analysis, series, ax)

    def __repr__(self) -> str:
        notes = self._series_notes()
        if len(notes) > _MOST_NOTES:
            notes[_MOST_NOTES:] = [f"result.notes has {len(notes) - _MOST_NOTES} more."]
        lines = "\n".join(textwrap.fill(f"note: {note}", 100, subsequent_indent="  ") for note in notes)
        return f"{self._analysis.table().rstrip()}\n\n{lines}".rstrip()

    def _repr_html_(self) -> str:
        text = f"<pre>{html.escape(repr(self))}</pre>"
        if importlib.util.find_spec("matplotlib") is None:
            return text
        from . import _plot

        return f'{text}<img alt="The series and its changes" src="data:image/png;base64,{_plot.png(self._analysis)}">'

    def _series_notes(self) -> list[str]:
        """The notes that the verdict does not repeat. One that is not true of every series names its own."""
        answers = self._analysis.answers
        shared = set(answers[0].notes).intersection(*(answer.notes for answer in answers))
        notes = []
        for answer in filter(lambda answer: answer.notes, answers):
            gated = tuple(note.removeprefix(answer.name).removeprefix(": ") for note in self._analysis.gate_notes)
            own = (note for note in answer.notes if not note.endswith(gated))
            notes += [note if note in shared else f"{answer.name}: {note}" for note in own]
        return list(dict.fromkeys(notes))

    def _each(self, values: list[Any]) -> Any:
        if not self._analysis.is_grouped:
            return values[0]
        return {answer.name: value for answer, value in zip(self._analysis.answers, values, strict=True)}

    def _frame(self, found: list[list[Record]], columns: tuple[str, ...], times: Mapping[str, str]) -> "DataFrame":
        _require("pandas", "a table; change_points and to_json() do without it")
        import pandas as pd

        answers, axes = self._analysis.answers, self._analysis.axes()
        named = [{"series": answer.name} | row for answer, rows in zip(answers, found, strict=True) for row in rows]
        frame = pd.DataFrame(named)
        frame = frame.reindex(columns=[*columns, *(name for name in frame.columns if name not in columns)])
        for time, key in times.items():
            first, *rest = (
                _times(axis, [row[key] - (key == "end") for row in rows])
                for axis, rows in zip(axes, found, strict=True)
            )
            frame[time] = first.append(rest)
        # Without rows pandas takes every column for one of floats.
        texts = {name: str for name in _TEXTS if frame.empty and name in frame}
        return frame.astype(texts | dict.fromkeys(times.values(), "int64"))


class Verdict(Result):
    """A gate's verdict, which is true if it passed, along with the result that it rests on."""

    @property
    def passed(self) -> bool:
        """Whether the command would exit with 0: no change fails the gate, and every series was segmented."""
        return bool(self._analysis.passed)

    @property
    def failing(self) -> "DataFrame":
        """A row for each change and column that fails the gate. Its cause lies after ``good``, up to ``bad``.

        A candidate has no time, and its row is the one after the history's last.
        """
        return self._frame(self._analysis.failing(), (*_LEVEL, "good", "bad", "bisect"), {"time": "row"})

    def __bool__(self) -> bool:
        return self.passed


def _times(axis: Axis | None, rows: list[int]) -> Any:
    import pandas as pd

    if axis is None:
        return pd.Index(rows, dtype="int64")
    if len(axis.values) in rows:
        return pd.Index([None] * len(rows))  # They are a candidate's.
    if isinstance(axis.values, pd.Index):
        return axis.values.take(rows).to_flat_index()
    times = pd.Index(axis.values[rows])
    return times.tz_localize("UTC").tz_convert(axis.zone) if axis.zone else times


def _require(library: str, purpose: str) -> None:
    if importlib.util.find_spec(library) is None:
        raise ImportError(f"run 'pip install {library}' to get {purpose}")
