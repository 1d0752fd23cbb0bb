"""Copies what Java found into plain values, each when it is first asked for."""

import functools
import math
import os
import secrets
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _jvm
from ._data import Source
from ._jvm import java
from ._keywords import reworded

T = TypeVar("T")
Record = dict[str, Any]


@dataclass(frozen=True)
class Answer:
    """What is known of a series as soon as it is solved."""

    name: str
    change_points: list[int]
    cost: float
    exact: bool
    is_sorted: bool
    notes: list[str]


@dataclass(frozen=True)
class Axis:
    """The time of each row of a series, as the caller gave it."""

    name: str
    # A pandas Index, or an array, in which times with a zone are in UTC.
    values: Any
    zone: Any = None


def _copied(read: Callable[["Analysis"], T]) -> Callable[["Analysis"], T]:
    @functools.wraps(read)
    def kept(self: "Analysis") -> T:
        if read.__name__ not in self.copies:
            self.copies[read.__name__] = _jvm.run(lambda: read(self))
        return self.copies[read.__name__]  # type: ignore[no-any-return]

    kept.is_copied = True  # type: ignore[attr-defined]
    return kept


class Analysis:
    """Java's Analysis. A pickled one has all of its copies, and needs no Java. Lists have an entry for each series."""

    def __init__(self, analysis: Any, source: Source, table: Any, each_column: bool) -> None:
        self._java = analysis
        self._items = list(analysis.items())
        self._table = table
        self._index = source.index
        self._columns = [Axis(each.name, each.own, each.zone) for each in source.columns] if table else []
        self.copies: dict[str, Any] = {}
        self.answers = list(map(_answer, self._items))
        self.failures = _texts(analysis.failures())
        verdict = analysis.verdict().orElse(None)
        self.passed = None if verdict is None else bool(verdict.passed())
        self.gate_notes = [] if verdict is None else _texts(verdict.notes())
        first = self._items[0].input()
        self.is_grouped = each_column or len(self.answers) + len(self.failures) > 1 or not first.group().isEmpty()
        self.shape = int(first.series().size()), int(first.series().columnCount())

    def __getstate__(self) -> dict[str, Any]:
        for method in vars(Analysis).values():
            if hasattr(method, "is_copied"):
                method(self)
        return {name: None if name.startswith("_") else value for name, value in vars(self).items()}

    @_copied
    def table(self) -> str:
        return str(self._java.toString())

    @_copied
    def json(self) -> str:
        return self._document("json").decode()

    @_copied
    def report(self) -> bytes:
        return self._document("report")

    def write_report(self, file: Path) -> None:
        if self._java is not None:
            _jvm.run(lambda: self._java.write("report", _jvm.path(file)))
            return
        file.parent.mkdir(parents=True, exist_ok=True)
        draft = file.with_name(f".{file.name}.{secrets.token_hex(4)}")
        try:
            draft.write_bytes(self.report())
            os.replace(draft, file)
        finally:
            draft.unlink(missing_ok=True)

    @_copied
    def axes(self) -> list[Axis | None]:
        return [None if item.result().isSorted() else self._axis(item.input()) for item in self._items]

    @_copied
    def changes(self) -> list[list[Record]]:
        return [list(map(_change, item.result().changes())) or _bare(item.result()) for item in self._items]

    @_copied
    def segments(self) -> list[list[Record]]:
        return [list(map(_segment, item.result().segments())) for item in self._items]

    @_copied
    def effects(self) -> list[list[Record]]:
        return [[row for effect in item.result().effects() for row in _effect(effect)] for item in self._items]

    @_copied
    def failing(self) -> list[list[Record]]:
        found: dict[str, list[Record]] = {answer.name: [] for answer in self.answers}
        for finding in () if self.passed is None else self._java.verdict().get().failing():
            found[str(finding.series())].append(_finding(finding))
        return list(found.values())

    @_copied
    def curves(self) -> list[dict[str, tuple[NDArray[np.float64], NDArray[np.float64]]]]:
        """By column, the values and their fit."""
        found = []
        for item in self._items:
            series, values = item.input().series(), java("dev.cleave.python.Rows").values
            found.append(
                {
                    str(series.columnName(j)): (np.array(values(series, j)), np.array(item.result().fitted(j)))
                    for j in range(series.columnCount())
                }
            )
        return found

    def _axis(self, series: Any) -> Axis | None:
        rows = java("dev.cleave.python.Rows")
        name = str(series.timeColumn())
        if name:
            number = rows.timeColumn(series, self._table) if self._table else -1
            if number < 0:
                return Axis(name, np.array(str(rows.times(series)).split("\0"), object))
            whole = self._columns[number]
        elif self._index is not None:
            whole = Axis(str(self._index.name or ""), self._index)
        else:
            return None
        values = whole.values.take(np.array(rows.sources(series))) if self._table else whole.values
        return Axis(whole.name, values, whole.zone)

    def _document(self, name: str) -> bytes:
        out = java("java.io.ByteArrayOutputStream")()
        self._java.write(name, out)
        return bytes(out.toByteArray())


def _texts(texts: Any) -> list[str]:
    return [reworded(str(text)) for text in texts]


def _answer(item: Any) -> Answer:
    result = item.result()
    return Answer(
        str(item.input().name()),
        np.array(result.changePoints()).tolist(),
        float(result.cost()),
        bool(result.isExact()),
        bool(result.isSorted()),
        _texts(item.notes()),
    )


def _level(level: Any) -> Record:
    before, after = float(level.before()), float(level.after())
    return {"before": before, "after": after, "size": after - before, "percent": float(level.percent())}


def _change(change: Any) -> Record:
    record = {
        "row": int(change.row()),
        "earliest": int(change.earliest()),
        "latest": int(change.latest()),
        "kind": str(change.kind().name()).lower(),
        "summary": str(change.summary()),
    }
    shift = change.shift().orElse(None)
    if shift is None:
        return record
    record |= {"p_value": float(shift.pValue()), "turn": bool(shift.isTurn())}
    levels = {str(entry.getKey()): entry.getValue() for entry in shift.levels().entrySet()}
    if levels:
        surest = min(levels, key=lambda name: np.nan_to_num(levels[name].pValue(), nan=math.inf))
        record |= {"column": surest} | _level(levels[surest])
    if len(levels) > 1:
        for name, level in levels.items():
            record |= {f"{name}.before": float(level.before()), f"{name}.after": float(level.after())}
    return record


def _bare(result: Any) -> list[Record]:
    """Under the max objective a change has no evidence, and so no range."""
    return [{"row": row, "earliest": row, "latest": row} for row in np.array(result.changePoints()).tolist()]


def _segment(segment: Any) -> Record:
    record: Record = {"start": int(segment.start()), "end": int(segment.end()), "cost": float(segment.cost())}
    columns = segment.description()
    for column in columns.entrySet():
        for part in column.getValue().entrySet():
            name, value = str(part.getKey()), part.getValue()
            key = f"{column.getKey()}.{name}" if columns.size() > 1 or name in record else name
            record[key] = float(value) if isinstance(value, int | float) else str(value)
    return record


def _effect(effect: Any) -> list[Record]:
    return [
        {"row": int(effect.row()), "column": str(name), "low": float(level.low()), "high": float(level.high())}
        | {"p_value": float(level.pValue())}
        | _level(level)
        for name, level in effect.levels().items()
    ]


def _finding(finding: Any) -> Record:
    return _level(finding) | {
        "row": int(finding.row()),
        "column": str(finding.column()),
        "p_value": float(finding.pValue()),
        "good": str(finding.goodLabel()),
        "bad": str(finding.badLabel()),
        "bisect": str(finding.bisect().orElse("")),
    }
