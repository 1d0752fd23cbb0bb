"""Draws a result with matplotlib."""

import base64
import io
import zoneinfo
from typing import Any

import numpy as np
from matplotlib import dates, ticker
from matplotlib.figure import Figure
from numpy.typing import NDArray

from ._analysis import Analysis, Axis

_MOST_PANELS = 8
_VALUES, _FIT, _CHANGE = "#8a97a6", "#0b62c4", "#d1410c"

# The number of a series, and the name of one of its columns.
_Panel = tuple[int, str]


def plot(analysis: Analysis, series: str | None, ax: Any) -> Any:
    """Does Result.plot."""
    panels = _panels(analysis, series)
    if ax is None:
        from matplotlib import pyplot

        axes = _subplots(pyplot.figure(), panels)
    else:
        axes = list(np.ravel(ax))
        if len(axes) != len(panels[:_MOST_PANELS]):
            raise ValueError(f"there are {len(panels[:_MOST_PANELS])} panels to draw, but {len(axes)} Axes in ax")
    for each, panel in zip(axes, panels, strict=False):
        _draw(each, analysis, *panel)
    return axes[0] if len(axes) == 1 else axes


def png(analysis: Analysis) -> str:
    """Gives the plot in Base64. It stays out of pyplot, which would show it a second time."""
    figure, panels = Figure(), _panels(analysis, None)
    for each, panel in zip(_subplots(figure, panels), panels, strict=False):
        _draw(each, analysis, *panel)
    out = io.BytesIO()
    figure.savefig(out, format="png")
    return base64.b64encode(out.getvalue()).decode()


def _panels(analysis: Analysis, series: str | None) -> list[_Panel]:
    answers = analysis.answers
    chosen = [number for number, answer in enumerate(answers) if series is None or str(series) == answer.name]
    if not chosen:
        raise ValueError(f"no series is named {series!r}: give one such as {answers[0].name!r}")
    if len(chosen) > _MOST_PANELS:
        chosen.sort(key=lambda number: not answers[number].change_points)
    return [(number, column) for number in chosen for column in analysis.curves()[number]]


def _subplots(figure: Figure, panels: list[_Panel]) -> list[Any]:
    count = min(len(panels), _MOST_PANELS)
    figure.set_size_inches(9, 1.4 + 1.7 * count)
    figure.set_layout_engine("constrained")
    if count < len(panels):
        figure.suptitle(f"{count} of {len(panels)} panels; series with changes come first")
    return list(figure.subplots(count, squeeze=False, sharex=panels[0][0] == panels[-1][0])[:, 0])


def _draw(ax: Any, analysis: Analysis, number: int, column: str) -> None:
    answer, axis = analysis.answers[number], analysis.axes()[number]
    values, fit = analysis.curves()[number][column]
    if answer.is_sorted:
        order = np.argsort(values)
        values, fit = values[order], fit[order]
    x = _positions(ax, axis, len(values))
    points = answer.change_points
    ax.plot(x, values, color=_VALUES, linewidth=0.7)
    # A gap at each change keeps a step from being drawn as a slope.
    ax.plot(np.insert(x, points, x[points]), np.insert(fit, points, np.nan), color=_FIT, linewidth=1.4)
    ax.vlines(x[points], 0, 1, transform=ax.get_xaxis_transform(), color=_CHANGE, linewidth=1, linestyle="--")
    ax.set_xlabel((axis and axis.name) or "row", parse_math=False)
    ax.set_ylabel(column, parse_math=False)
    if len(analysis.answers) > 1:
        ax.set_title(answer.name, loc="left", fontsize="medium", parse_math=False)
    ax.margins(x=0)
    ax.spines[["top", "right"]].set_visible(False)


def _positions(ax: Any, axis: Axis | None, rows: int) -> NDArray[Any]:
    """Places the rows at their times or, if those are texts or out of order, evenly and with their times as ticks."""
    if axis is None:
        return np.arange(rows)
    times = axis.values.to_timestamp() if hasattr(axis.values, "to_timestamp") else axis.values
    x = np.asarray(times.tz_convert(None) if getattr(times, "tz", None) else times)
    if x.dtype.kind in "iufM" and not ((x[1:] < x[:-1]).any() and (x[1:] > x[:-1]).any()):
        if x.dtype.kind == "M":
            zone = zoneinfo.ZoneInfo(axis.zone) if isinstance(axis.zone, str) else axis.zone
            locator = dates.AutoDateLocator(tz=zone)
            ax.xaxis.set_major_locator(locator)
            ax.xaxis.set_major_formatter(dates.ConciseDateFormatter(locator, tz=zone))
        return x

    def label(row: float, _: object) -> str:
        return str(axis.values[int(row)]).replace("$", r"\$") if 0 <= row < rows else ""

    ax.xaxis.set_major_locator(ticker.MaxNLocator(5, integer=True))
    ax.xaxis.set_major_formatter(label)
    return np.arange(rows)
