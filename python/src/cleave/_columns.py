"""Turns a column of numpy, pandas or Polars into one of three plain kinds: numbers, times or texts."""

import datetime
import numbers
import sys
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._jvm import array, java

_TICKS_PER_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
# From here on a double lacks digits that epoch nanoseconds and identifiers need.
_LARGEST_PLAIN = 10**15


@dataclass(frozen=True)
class Column:
    """A column's cells: an array of numbers, one of datetime64 by the clock on the wall, or one of str objects."""

    name: str
    cells: NDArray[Any]
    # What results give back: a pandas Index, or an array, in which times with a zone are in UTC.
    own: Any
    zone: datetime.tzinfo | str | None = None
    offsets: NDArray[Any] | None = None

    @property
    def is_time(self) -> bool:
        return self.cells.dtype.kind == "M"

    @property
    def is_number(self) -> bool:
        return self.cells.dtype.kind in "biuf"

    def add_to(self, table: Any) -> Any:
        """Adds this to a Java table."""
        cells, bridge = self.cells, java("dev.cleave.python.Cells")
        if self.is_time:
            known = cells[~np.isnat(cells)]
            dates = self.offsets is None and bool((known == known.astype("M8[D]")).all())
            offsets = None if self.offsets is None else array(self.offsets, np.int32)
            per_second = _TICKS_PER_SECOND[np.datetime_data(cells.dtype)[0]]
            return bridge.withTimes(table, self.name, array(cells.view(np.int64), np.int64), per_second, offsets, dates)
        if cells.dtype.kind == "b":
            cells = np.where(cells, "true", "false")
        elif cells.dtype.kind in "iu" and len(cells) and max(int(cells.max()), -int(cells.min())) >= _LARGEST_PLAIN:
            cells = cells.astype(str)
        elif self.is_number:
            return table.with_(self.name, array(cells))
        joined = "\0".join(cells.tolist()).encode(errors="replace")
        if joined.count(0) > max(len(cells) - 1, 0):
            raise ValueError(f"column {self.name!r} has a NUL character in a text: remove it")
        return bridge.withTexts(table, self.name, len(cells), array(np.frombuffer(joined, np.int8), np.int8))


def is_from(library: str, data: object, *kinds: str) -> bool:
    """Tests for a class of a library, without importing that."""
    module = sys.modules.get(library)
    return module is not None and isinstance(data, tuple(getattr(module, kind) for kind in kinds))


def column(name: str, data: Any) -> Column:
    """Converts a pandas Series or Index, a Polars Series, or anything that numpy takes."""
    if is_from("pandas", data, "Series", "Index"):
        return _of_pandas(name, data)
    if is_from("polars", data, "Series"):
        return _of_polars(name, data)
    values = as_array(data)
    if values.ndim != 1:
        raise ValueError(f"column {name!r} has the shape {values.shape}, but needs one value for each row")
    return Column(name, _plain(name, values), values)


def as_array(data: Any) -> NDArray[Any]:
    """Makes an array in which a masked value is missing."""
    if isinstance(data, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(data), np.array(np.nan if data.dtype.kind in "biuf" else None), data.data)
    try:
        return np.asarray(data)
    except ValueError:
        raise ValueError("the rows differ in length: give each as many values, with None for a missing one") from None


def _of_pandas(name: str, data: Any) -> Column:
    import pandas as pd

    own = (
        data
        if isinstance(data, pd.Index)
        else pd.Index(data, copy=False, tupleize_cols=False)
        if data.dtype != np.float16
        else data.to_numpy()
    )
    values = own
    if isinstance(values.dtype, pd.CategoricalDtype) and values.dtype.categories.dtype.kind == "M":
        values = values.astype(values.dtype.categories.dtype)
    if isinstance(values.dtype, pd.PeriodDtype):
        values = values.to_timestamp()
    if values.dtype.kind == "M" and not isinstance(values, pd.DatetimeIndex):
        values = pd.DatetimeIndex(values.astype(object))
    if isinstance(values, pd.DatetimeIndex) and values.tz is not None:
        return _zoned(name, values.tz_localize(None).to_numpy(), values.tz_convert(None).to_numpy(), own, values.tz)
    if isinstance(values.dtype, np.dtype):
        return Column(name, _plain(name, np.asarray(values)), own)
    if values.dtype.kind in "biuf" and values.hasnans:
        return Column(name, values.to_numpy(np.float64, na_value=np.nan), own)
    if values.dtype.kind in "biuf":
        return Column(name, values.to_numpy(getattr(values.dtype, "numpy_dtype", np.float64)), own)
    return Column(name, _plain(name, values.to_numpy(object)), own)


def _of_polars(name: str, data: Any) -> Column:
    if data.dtype.is_nested():
        raise TypeError(f"column {name!r} holds {data.dtype}, but needs numbers, times or texts: unnest or drop it")
    values = data.to_numpy()
    zone = getattr(data.dtype, "time_zone", None)
    if zone:
        return _zoned(name, data.dt.replace_time_zone(None).to_numpy(), values, values, zone)
    return Column(name, _plain(name, values), values)


def _zoned(name: str, wall: NDArray[Any], utc: NDArray[Any], own: Any, zone: datetime.tzinfo | str) -> Column:
    return Column(name, wall, own, zone, np.nan_to_num((wall - utc) / np.timedelta64(1, "s")))


def _plain(name: str, values: NDArray[Any]) -> NDArray[Any]:
    kind = values.dtype.kind
    if kind in "biuf":
        return values
    if kind == "m":
        return np.asarray(values / np.timedelta64(1, "s"))
    if kind == "M":
        unit, step = np.datetime_data(values.dtype)
        return values if unit in _TICKS_PER_SECOND and step == 1 else values.astype("M8[us]")
    if kind in "US":
        return values.astype(str).astype(object)
    if kind in "OT":
        return _of_objects(name, values.astype(object, copy=False))
    raise TypeError(f"column {name!r} holds {values.dtype}, but needs real numbers, times or texts: convert or drop it")


def _of_objects(name: str, values: NDArray[Any]) -> NDArray[Any]:
    pandas = sys.modules.get("pandas")
    missing = pandas.isna(values) if pandas else np.equal(values, np.array(None)) | (values != values)
    kinds = set(map(type, values[~missing]))
    if all(issubclass(kind, numbers.Real | np.bool_) for kind in kinds):
        return np.where(missing, np.nan, values).astype(np.float64)
    for kind in kinds:
        if issubclass(kind, list | tuple | dict | set | np.ndarray | complex):
            raise TypeError(f"column {name!r} holds a {kind.__name__}, but needs one number, time or text in each row")
    texts = np.where(missing, "", values)
    return texts if kinds == {str} else np.asarray(np.frompyfunc(str, 1, 1)(texts))
