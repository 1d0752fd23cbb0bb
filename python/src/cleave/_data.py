"""Hands the caller's data to the library: a file to its reader, a table to the same rules, and an array as it is."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ._columns import Column, as_array, column, is_from
from ._jvm import array, java, path
from ._keywords import Flags, settings

_NAME = "data"
# The flags that give a column another role than that of a value.
_ROLES = ("time", "group-by", "label", "weights", "trials")


@dataclass(frozen=True)
class Source:
    """Data in memory, or a file."""

    file: str | os.PathLike[str] | None = None
    columns: list[Column] = field(default_factory=list)
    # What names the rows if no column turns out to be their time.
    index: Any = None
    # The flags that the form of the data implies, unless they are given.
    implied: Flags = field(default_factory=dict)
    # Whether every column is a value.
    is_array: bool = False

    def read(self, analyzer: Any, given: Flags) -> tuple[Any, Any, Any]:
        """Gives the dataset, the settings to analyze it with, and the table that it was read from, if any."""
        if self.file is not None:
            return analyzer.read(path(self.file), settings(given)), settings(given), None
        reads = given.keys() & set(map(str, java("dev.cleave.python.Keywords").ofReader())) - {"each-column"}
        if self.is_array and not reads and all(each.is_number for each in self.columns):
            series = java("dev.cleave.api.Series").builder()
            for each in self.columns:
                series.column(each.name, array(each.cells))
            return analyzer.read(_NAME, series.build()), settings(given), None
        table = java("dev.cleave.library.value.Columns").NONE
        for each in self.columns:
            table = each.add_to(table)
        both = settings(self.implied | given)
        return analyzer.read(_NAME, table, both), both, table

    @property
    def zone(self) -> Any:
        """The zone of the first times that have one."""
        return next((each.zone for each in self.columns if each.zone), None)


def source(data: Any, given: Flags) -> Source:
    """Takes whatever segment does."""
    if isinstance(data, str | os.PathLike):
        return Source(file=data)
    if is_from("pandas", data, "Series"):
        return _indexed([column(_name(data.name), data)], data.index, given, is_array=True)
    if is_from("pandas", data, "DataFrame"):
        return _indexed([column(_name(name), cells) for name, cells in data.items()], data.index, given, is_array=False)
    if is_from("polars", data, "DataFrame"):
        return _table([column(cells.name, cells) for cells in data.get_columns()])
    if isinstance(data, Mapping):
        return _table([column(_name(name), cells) for name, cells in data.items()])
    if is_from("polars", data, "Series"):
        return _array([column(data.name or "value", data)], given)
    _refuse_lookalikes(data)
    values = as_array(data)
    if values.ndim == 0:
        raise TypeError(f"expected a DataFrame, a Series, an array, a list or a path, found {type(data).__name__}")
    if values.ndim > 2:
        raise ValueError(f"the array has the shape {values.shape}, but needs (rows,) or (rows, columns)")
    if values.dtype.names:
        return _table([column(name, values[name]) for name in values.dtype.names])
    if values.ndim == 1:
        return _array([column("value", values)], given)
    if len(values) == 1 and values.size > 1:
        raise ValueError(f"the array has the shape {values.shape}, which is one row: transpose it")
    return _array([column(str(number), cells) for number, cells in enumerate(values.T)], given)


def _refuse_lookalikes(data: Any) -> None:
    """Refuses what numpy would make an array of, but with another meaning."""
    kind = type(data)
    if kind.__name__.endswith("GroupBy"):
        raise TypeError(f"found a {kind.__name__}: give the frame itself, and its keys in group_by")
    if hasattr(kind, "columns"):
        raise TypeError(f"expected a DataFrame of pandas or Polars, found {kind.__name__}: collect or convert it")
    if kind in (list, tuple) and data and all(isinstance(x, str | os.PathLike) and os.path.isfile(x) for x in data):
        raise TypeError(f"found a {kind.__name__} of files: give one at a time, or their folder")


def _name(name: object) -> str:
    return "value" if name is None or name == "" else "/".join(map(str, name)) if isinstance(name, tuple) else str(name)


def _table(columns: list[Column], index: Any = None, implied: Flags | None = None, is_array: bool = False) -> Source:
    if not columns or not any(len(each.cells) for each in columns):
        raise ValueError(f"the data has no {'rows' if columns else 'columns'}: expected values to segment")
    names: set[str] = set()
    for each in columns:
        if each.name in names:
            raise ValueError(f"two columns are named {each.name!r}: rename one")
        names.add(each.name)
    return Source(None, columns, index, implied or {}, is_array)


def _array(columns: list[Column], given: Flags, index: Any = None) -> Source:
    implied = {"column": _values(columns, given)} | ({} if "events" in given else {"time": ["none"]})
    return _table(list(map(_counted, columns)), index, implied, is_array=True)


def _values(columns: list[Column], given: Flags) -> list[str]:
    taken = {name for role in _ROLES for name in given.get(role, ())}
    return [each.name for each in columns if each.name not in taken]


def _counted(values: Column) -> Column:
    """Where truth values are the data, they count as 0 and 1."""
    return Column(values.name, values.cells.view("u1"), values.own) if values.cells.dtype.kind == "b" else values


def _only_names_rows(index: Any, columns: int) -> bool:
    """Unnamed integers are what filtering and sorting leave. They are a time only if they rise beside a lone column."""
    if index.name is not None or index.dtype.kind not in "iu":
        return False
    rises = columns == 1 and len(index) and index.is_monotonic_increasing and index.is_unique
    return bool(not rises or (index[0], index[-1]) == (0, len(index) - 1))


def _indexed(columns: list[Column], index: Any, given: Flags, is_array: bool) -> Source:
    """Makes pandas' index the time."""
    names = {each.name for each in columns}
    levels = []
    for number, name in enumerate(index.names):
        cells = index.get_level_values(number)
        if index.nlevels > 1 or not _only_names_rows(cells, len(columns)):
            heading = _name(name) if name is not None else "index" if index.nlevels == 1 else f"level_{number}"
            levels.append(column(heading + " (index)" * (heading in names), cells))
    if not levels:
        return _array(columns, given, index) if is_array else _table(columns, index)
    implied = {}
    if is_array:
        columns = list(map(_counted, columns))
        implied["column"] = _values(columns, given)
    free = [level for level in levels if level.name in _values(levels, given)]
    time = next((level for level in free if level.is_time), None)
    if "time" in given:
        levels = [level for level in levels if len(levels) > 1 or not free or level.name in given.get("column", ())]
    elif time is not None:
        implied["time"] = [time.name]
        implied["group-by"] = [level.name for level in free if level is not time]
    elif len(levels) == 1 and free and (free[0].is_number or not any(each.is_time for each in columns)):
        implied["time"] = [free[0].name]
    return _table(levels + columns, index, {flag: values for flag, values in implied.items() if values})
