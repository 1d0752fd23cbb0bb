import datetime
import decimal

import numpy as np
import pandas as pd
import polars as pl
import pytest

import cleave

HOURS = pd.date_range("2025-03-28", periods=120, freq="h", tz="Europe/Paris")


def read_only(values):
    values.flags.writeable = False
    return values


@pytest.mark.parametrize(
    "form",
    [
        list,
        tuple,
        read_only,
        lambda x: x.astype(np.float32),
        lambda x: x.astype(np.float16),
        lambda x: x.astype(">f8"),
        lambda x: x.round().astype(np.uint8),
        lambda x: x.astype(object),
        lambda x: np.repeat(x, 3)[::3],
        lambda x: x[::-1].copy()[::-1],
        lambda x: np.column_stack([x, -x]),
        lambda x: [decimal.Decimal(f"{value:.2f}") for value in x],
        lambda x: {"flow": x},
        lambda x: np.rec.fromarrays([x], names="flow"),
        pd.Series,
        pd.DataFrame,
        lambda x: pd.Series(x, dtype="Float32"),
        lambda x: pd.Series(x, dtype="float16"),
        lambda x: pd.Series(x.round(), dtype="category"),
        lambda x: pd.Series(pd.to_timedelta(x, unit="s")),
        lambda x: pd.DataFrame({"flow": x, "site": "a", "open": True}),
        lambda x: pl.Series(x),
        lambda x: pl.DataFrame({"flow": x}).cast(pl.Float32),
    ],
)
@pytest.mark.parametrize("goal", [{}, {"k": 3}])
def test_every_form_gives_the_same_changes(steps, form, goal):
    assert cleave.segment(form(steps), **goal).change_points == [40, 90]


@pytest.mark.parametrize(
    "form",
    [
        lambda x: np.array(x, float),
        list,
        lambda x: np.ma.masked_equal([999 if value is None else value for value in x], 999),
        lambda x: pd.Series(x, dtype="Int64"),
        lambda x: pd.Series([pd.NA if value is None else value for value in x], dtype=object),
        lambda x: pd.DataFrame({"n": pd.array(x, dtype="UInt8")}),
        lambda x: pl.DataFrame({"n": x}),
    ],
)
def test_a_missing_value_is_skipped_and_keeps_its_row(form):
    result = cleave.segment(form([1, None, 1, 1, 7, 7, None, 7]), k=2)

    assert (result.change_points, result.cost) == ([4], 0)
    assert "Skipped 2 rows with a missing value." in result.notes


@pytest.mark.parametrize(
    "form",
    [
        list,
        np.array,
        pd.Categorical,
        lambda x: pd.Series(x, dtype="string"),
        lambda x: pl.Series(x, dtype=pl.Categorical),
    ],
)
def test_texts_are_symbols(form):
    result = cleave.segment(form(["é"] * 30 + ["🙂"] * 20))

    assert result.segments[["start", "mode"]].to_numpy().tolist() == [[0, "é"], [30, "🙂"]]


@pytest.mark.parametrize("index", [None, HOURS])
def test_truth_values_count_as_numbers(steps, index):
    assert cleave.segment(pd.Series(steps > 15, index), k=3).change_points == [40, 90]


@pytest.mark.parametrize(
    "index",
    [
        HOURS,
        HOURS.as_unit("ns") + pd.Timedelta(1, "ns"),
        HOURS.tz_convert(None).as_unit("s"),
        pd.date_range("1960-01-01", periods=120, name="day"),
        pd.period_range("2001-01", periods=120, freq="M"),
        pd.timedelta_range(0, periods=120, freq="min"),
        pd.Index(HOURS.as_unit("ns").asi8 + 1, name="stamp"),
        pd.Index([datetime.date(2020, 1, 1) + datetime.timedelta(day) for day in range(120)]),
        pd.RangeIndex(1871, 1991),
        pd.RangeIndex(120, 0, -1),
        pd.Index(np.arange(120) / 4, name="depth"),
        pd.Index([f"build {number}" for number in range(120)]),
        pd.MultiIndex.from_product([range(2001, 2011), range(1, 13)], names=["year", "month"]),
    ],
    ids=lambda index: str(index.dtype),
)
@pytest.mark.parametrize("form", [pd.Series, pd.DataFrame])
def test_the_times_are_the_indexs_own(steps, index, form):
    result = cleave.segment(form(steps, index))

    expected = ["2004-05", "2008-07"] if index.nlevels > 1 else list(index[[40, 90]])
    assert list(result.changes["time"]) == expected
    if index.nlevels == 1:
        assert result.changes["time"].dtype == pd.Series(index).dtype
        assert list(result.segments["end_time"]) == list(index[[39, 89, 119]])


def test_rows_are_traced_through_groups_and_sorting(steps):
    frame = pd.concat(
        [pd.DataFrame({"pump": pump, "flow": flow}, HOURS) for pump, flow in [("a", steps), ("b", steps[::-1])]]
    ).sample(frac=1, random_state=1)

    for result in cleave.segment(frame, group_by="pump"), cleave.segment(frame.set_index("pump", append=True)):
        assert result.change_points == {"a": [40, 90], "b": [30, 80]}
        assert list(result.changes.sort_values(["series", "row"])["time"]) == list(HOURS[[40, 90, 30, 80]])


def test_a_column_of_times_outranks_the_numbers_that_filtering_leaves(steps):
    frame = pd.DataFrame({"when": HOURS, "flow": steps}).iloc[10:]

    assert list(cleave.segment(frame).changes["time"]) == list(HOURS[[40, 90]])


def test_rising_integers_are_the_time_of_a_lone_column(steps):
    assert list(cleave.segment(pd.Series(steps, range(1871, 1991), name=""), at=1911).effects["row"]) == [40]


def test_polars_keeps_its_zone(steps):
    when = pl.Series(HOURS.tz_convert(None).to_numpy()).dt.replace_time_zone("UTC").dt.convert_time_zone("Europe/Paris")

    times = cleave.segment(pl.DataFrame({"when": when, "flow": steps})).changes["time"]

    assert list(times) == list(HOURS[[40, 90]])
    assert str(times.dt.tz) == "Europe/Paris"


@pytest.mark.parametrize(
    "at", [HOURS[40], HOURS[40].tz_convert("UTC"), HOURS[40].tz_localize(None), "2025-03-29 16:00", 40]
)
def test_a_known_date_is_in_the_zone_of_the_data(steps, at):
    effects = cleave.segment(pd.Series(steps[:90], HOURS[:90]), at=at).effects

    assert list(effects["time"]) == [HOURS[40]]
    assert effects["low"][0] < 8 < effects["high"][0]


def test_an_array_obeys_the_options_of_the_reader():
    assert cleave.segment([1, 1, -5, 1, 4, 4], k=2, missing_value=-5).change_points == [4]
    both = np.array([[0, 0, 9, 9, 9], [0, 0, 0, 0, 1]]).T
    assert cleave.segment(both, k=2, column=1).change_points == [4]
    assert cleave.segment(both, k=2, each_column=True).change_points == {"0": [2], "1": [4]}


def test_series_that_lie_along_the_rows_get_a_warning(steps):
    with pytest.warns(UserWarning, match="2 rows and 120 columns.*transpose"):
        cleave.segment(np.array([steps, steps]), k=1)


def test_events_are_read_from_their_times():
    waits = np.random.default_rng(1).exponential(np.repeat([600, 60], 150))
    times = pd.Timestamp("2025-01-01", tz="UTC") + pd.to_timedelta(waits.cumsum().round(), unit="s")

    (time,) = cleave.segment(times, events=True).changes["time"]

    assert times[140] < time < times[160]


@pytest.mark.parametrize(
    ("data", "options", "error", "message"),
    [
        (None, {}, TypeError, "found NoneType"),
        (pl.LazyFrame({"a": [1]}), {}, TypeError, "found LazyFrame: collect"),
        (pd.DataFrame({"a": [1, 1, 2]}).groupby("a"), {}, TypeError, "keys in group_by"),
        ([__file__, __file__], {}, TypeError, "list of files"),
        ([], {}, ValueError, "no rows"),
        (pd.DataFrame(), {}, ValueError, "no columns"),
        (np.zeros((2, 2, 2)), {}, ValueError, "shape"),
        (np.zeros((1, 9)), {}, ValueError, "transpose"),
        ([[1, 2], [3]], {}, ValueError, "differ in length"),
        ({"a": [1, 2], "b": [1]}, {}, ValueError, "column 'b' has 1 rows"),
        ([1j, 2j], {}, TypeError, "complex"),
        (pd.DataFrame([[1, 2]], columns=["a", "a"]), {}, ValueError, "two columns are named 'a'"),
        (["a\0b", "c"], {}, ValueError, "NUL"),
        ([1, 2, np.inf], {"k": 2}, ValueError, "row 2"),
        ({"a": [1, 2, np.nan, 5]}, {"k": 2, "missing": "error"}, ValueError, "row 2"),
        ([np.nan] * 3, {}, ValueError, "missing"),
        ("absent.csv", {}, ValueError, "absent.csv"),
        ([1, 2], {"k": 3}, ValueError, "at least 3 rows"),
        ([1, 2], {"k": 1.5}, ValueError, "1.5"),
        ([1, 2], {"k": 2, "change_cost": 1}, ValueError, "^`k` and `change_cost` each"),
        ([1, 2, 3], {"k": 2, "min_length": 2}, ValueError, "`min_length`"),
        ({"a": [1, 2]}, {"column": "a --time b"}, ValueError, "'a --time b'"),
        ([1, 2], {"k": object()}, TypeError, "found object"),
        ([1, 2], {"penalty": "l3"}, ValueError, "unknown penalty 'l3'"),
        ([1, 2], {"penalty": len}, TypeError, "cleave.Penalty"),
        ([1, 2], {"groupby": "a"}, TypeError, "did you mean 'group_by'"),
        ([1, 2], {"pen": 3}, TypeError, "is change_cost="),
        ([1, 2], {"format": "json"}, TypeError, "use to_json"),
        ([1, 2], {"time": HOURS[:2]}, TypeError, "time takes a column's name, found DatetimeIndex"),
        ([1, 2], {"fail_on": "rise", "candidate": pd.DataFrame({"a": [1]})}, TypeError, "candidate takes a path"),
        ([1, 2], {"plugins": "absent.jar"}, ValueError, "absent.jar"),
    ],
)
def test_bad_input_gets_a_plain_error(data, options, error, message):
    with pytest.raises(error, match=message) as caught:
        cleave.segment(data, **options)

    assert caught.type is error
    assert caught.value.__cause__ is None
    assert "java" not in str(caught.value).lower()
