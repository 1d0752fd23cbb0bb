"""The searches of ruptures on Cleave's engine: ``from cleave import ruptures as rpt``.

Answers end with the number of rows, and prices are in ruptures' units. Every position is tried, whatever ``jump`` is.
Helpers such as ``pw_constant``, ``display`` and ``metrics`` are those of ruptures itself, if it is installed.
"""

import bisect
import importlib
import math
import types
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._api import segment
from ._columns import as_array
from ._penalty import Penalty
from ._result import Result

__all__ = ["BadSegmentationParameters", "Binseg", "BottomUp", "Dynp", "KernelCPD", "Pelt"]

_Signal = NDArray[np.float64]
_Self = TypeVar("_Self", bound="_Search")

# What ruptures adds to every variance.
_LEAST_VARIANCE = 1e-6
# The kernel is approximated by random features, and short signals can afford more of them.
_FEATURE_CELLS = 2_000_000
_HELPERS = ("base", "costs", "datasets", "display", "metrics", "show", "utils")


class BadSegmentationParameters(ValueError):
    """The signal is too short for so many segments of min_size."""


@dataclass(frozen=True)
class _Problem:
    """A model of ruptures in Cleave's terms. Its total cost there is (ours - offset) * unit."""

    values: _Signal
    penalty: str | Penalty
    options: dict[str, Any] = field(default_factory=dict)
    unit: float = 1.0
    offset: float = 0.0
    # What each further segment adds to the cost there, but not here.
    surcharge: float = 0.0


def _normal(signal: _Signal, add_small_diag: bool = True) -> _Problem:
    if not add_small_diag:
        raise NotImplementedError("Cleave always keeps a variance above 0: leave add_small_diag on")
    options = {"covariance": "full", "min-variance": _LEAST_VARIANCE}
    columns = signal.shape[1]
    # With several columns ruptures divides the covariance by m - 1, which adds about 1 for each column and segment.
    offset = signal.size * (1 - math.log(_LEAST_VARIANCE))
    return _Problem(signal, "gaussian", options, offset=offset, surcharge=columns if columns > 1 else 0)


def _rbf(signal: _Signal, gamma: float | None = None) -> _Problem:
    features = min(max(_FEATURE_CELLS // len(signal) // 2 * 2, 64), 4096)
    return _Problem(signal, "rbf", {"features": features} | ({} if gamma is None else {"gamma": gamma}))


def _cosine(signal: _Signal) -> _Problem:
    lengths = np.linalg.norm(signal, axis=1, keepdims=True)
    if not lengths.all():
        raise ValueError(f"row {lengths.argmin()} is all zeros, so it has no cosine: drop it, or use model='l2'")
    # The cost in ruptures leaves out each row's likeness to itself.
    return _Problem(signal / lengths, "l2", offset=len(signal), surcharge=1)


def _mahalanobis(signal: _Signal, metric: ArrayLike | None = None) -> _Problem:
    if metric is None:
        return _Problem(signal, "mahalanobis", unit=max(len(signal) - 1, 1) / len(signal))
    scales, directions = np.linalg.eigh(np.asarray(metric, np.float64))
    return _Problem(signal @ directions * np.sqrt(scales.clip(0)), "l2")


def _rank(signal: _Signal) -> _Problem:
    ranks = np.empty_like(signal)
    for number, values in enumerate(signal.T):
        ordered = np.sort(values)
        ranks[:, number] = (ordered.searchsorted(values) + ordered.searchsorted(values, "right")) / 2
    return _Problem(ranks, "mahalanobis", offset=len(ranks) * int(np.linalg.matrix_rank(ranks - ranks.mean(axis=0))))


def _linear(signal: _Signal) -> _Problem:
    target, covariates = signal[:, 0], signal[:, 1:]
    if not covariates.size:
        raise ValueError("model='linear' explains the first column by the others: add some, or use model='l2'")
    if ((covariates == covariates[0]).all(axis=0) & (covariates[0] != 0)).any():
        return _Problem(signal, "regression")

    # Cleave's regression always fits a constant, so without a column for one the cost is left to numpy.
    def error(start: int, end: int) -> float:
        x, y = covariates[start:end], target[start:end]
        return float(np.square(y - x @ np.linalg.lstsq(x, y, rcond=None)[0]).sum())

    return _Problem(signal, Penalty(lambda _: error, "superadditive"))


def _ar(signal: _Signal, order: int = 4) -> _Problem:
    if signal.shape[1] > 1 or len(signal) <= order:
        return _Problem(signal, "autoregressive", {"order": order})
    # Where our own penalty charges nothing for the first rows, ruptures repeats the first that has all its lags.
    windows = np.lib.stride_tricks.sliding_window_view(signal[:, 0], order + 1)[:, ::-1]
    return _Problem(np.pad(windows, ((order, 0), (0, 0)), "edge"), "regression")


def _custom(signal: _Signal, cost: Any) -> _Problem:
    def error(start: int, end: int) -> float:
        return float(np.sum(cost.error(start, end))) if end - start >= getattr(cost, "min_size", 1) else 0.0

    return _Problem(signal, Penalty(lambda _: error))


# Each model with the fewest rows that ruptures lets its segments have.
_MODELS: dict[str, tuple[Callable[..., _Problem], int]] = {
    "l1": (lambda signal: _Problem(signal, "l1"), 2),
    "l2": (lambda signal: _Problem(signal, "l2"), 1),
    "normal": (_normal, 2),
    "rbf": (_rbf, 1),
    "cosine": (_cosine, 1),
    "mahalanobis": (_mahalanobis, 2),
    "rank": (_rank, 2),
    "linear": (_linear, 2),
    "ar": (_ar, 5),
}


class _Search:
    _algorithm: str | None = None

    def __init__(
        self,
        model: str = "l2",
        custom_cost: Any = None,
        min_size: int = 2,
        jump: int = 5,
        params: dict[str, Any] | None = None,
    ) -> None:
        self._model, self._custom, self._params = model, custom_cost, params or {}
        if custom_cost is not None:
            least = getattr(custom_cost, "min_size", 1)
        elif model == "clinear":
            raise NotImplementedError("for model='clinear', use cleave.segment(signal, joined=True)")
        elif model in _MODELS:
            least = max(_MODELS[model][1], self._params.get("order", 0) + 1)
        else:
            raise ValueError(f"unknown model {model!r}: give one of {', '.join(_MODELS)}")
        self.min_size: int = max(min_size, least)
        self.jump = jump
        self.n_samples: int | None = None
        self._problem: _Problem | None = None

    def fit(self: _Self, signal: ArrayLike) -> _Self:
        """Takes a signal of (rows,) or (rows, columns)."""
        given = as_array(signal)
        if given.ndim not in (1, 2) or not given.size or given.dtype.kind == "c":
            raise ValueError(f"the signal is {given.dtype} of shape {given.shape}, but needs rows of real numbers")
        values = given.astype(np.float64).reshape(len(given), -1)
        if not np.isfinite(values).all():
            row = np.isfinite(values).all(axis=1).argmin()
            raise ValueError(f"row {row} is not finite: fill it, or use cleave.segment, which skips missing values")
        if self._custom is None:
            self._problem = self._prepared(values)
        else:
            self._custom.fit(given)
            self._problem = _custom(values, self._custom)
        self.n_samples = len(values)
        return self

    @property
    def cost(self) -> Any:
        """The custom cost. Cleave has no object for the others."""
        if self._custom is None:
            raise AttributeError(
                "Cleave has no cost object: use cleave.segment(signal, k=...).cost, or at= to score your own"
            )
        return self._custom

    def _prepared(self, signal: _Signal) -> _Problem:
        return _MODELS[self._model][0](signal, **self._params)

    def _predict(self, n_bkps: int | None, pen: float | None, epsilon: float | None) -> list[int]:
        problem = self._problem
        if problem is None:
            raise ValueError("there is no signal yet: call fit first")
        rows = len(problem.values)
        if ((n_bkps or 0) + 1) * self.min_size > rows:
            raise BadSegmentationParameters(
                f"{rows} rows cannot make {(n_bkps or 0) + 1} segments of {self.min_size}: lower n_bkps or min_size"
            )
        if n_bkps is not None:
            result = self._solve(problem, k=n_bkps + 1)
        elif pen is not None:
            result = self._solve(problem, change_cost=(np.asarray(pen).item() + problem.surcharge) / problem.unit)
        elif epsilon is not None:
            result = self._within(problem, epsilon)
        else:
            raise ValueError("give n_bkps, pen or epsilon")
        return [*result.change_points, rows]

    def _within(self, problem: _Problem, epsilon: float) -> Result:
        """Asks for ever more segments until their cost is within epsilon, or more would not lower it."""
        most = len(self._solve(problem, change_cost=0).change_points) + 1

        def fits(k: int) -> bool:
            cost = self._solve(problem, k=k).cost
            return bool((cost - problem.offset) * problem.unit + k * problem.surcharge <= epsilon)

        high = 1
        while high < most and not fits(high):
            high *= 2
        low = high // 2 + 1
        return self._solve(problem, k=low + bisect.bisect_left(range(low, min(high, most)), True, key=fits))

    def _solve(self, problem: _Problem, **goal: float) -> Result:
        search: dict[str, Any] = {"algorithm": self._algorithm} if self._algorithm else {"epsilon": 0}
        options: dict[str, Any] = search | goal | {"penalty_option": problem.options, "min_length": self.min_size}
        return segment(problem.values, penalty=problem.penalty, **options)


class Pelt(_Search):
    """The exact search at a price for each change."""

    def predict(self, pen: float) -> list[int]:
        """Gives the end of each segment."""
        return self._predict(None, pen, None)

    def fit_predict(self, signal: ArrayLike, pen: float) -> list[int]:
        """Calls fit, and then predict."""
        return self.fit(signal).predict(pen)


class Dynp(_Search):
    """The exact search for a number of changes."""

    def predict(self, n_bkps: int) -> list[int]:
        """Gives the end of each segment."""
        return self._predict(n_bkps, None, None)

    def fit_predict(self, signal: ArrayLike, n_bkps: int) -> list[int]:
        """Calls fit, and then predict."""
        return self.fit(signal).predict(n_bkps)


class _AnyGoal(_Search):
    def predict(self, n_bkps: int | None = None, pen: float | None = None, epsilon: float | None = None) -> list[int]:
        """Gives the end of each segment, for a number of changes, a price for each, or a limit on the total cost."""
        return self._predict(n_bkps, pen, epsilon)

    def fit_predict(
        self, signal: ArrayLike, n_bkps: int | None = None, pen: float | None = None, epsilon: float | None = None
    ) -> list[int]:
        """Calls fit, and then predict."""
        return self.fit(signal).predict(n_bkps, pen, epsilon)


class Binseg(_AnyGoal):
    """Binary segmentation."""

    _algorithm = "top-down"


class BottomUp(_AnyGoal):
    """The exact search, which never costs more than merging does. Cleave's own merging starts from other pieces."""


class KernelCPD(_AnyGoal):
    """The exact search under the kernel linear, cosine or, approximately, rbf."""

    def __init__(
        self, kernel: str = "linear", min_size: int = 2, jump: int = 1, params: dict[str, Any] | None = None
    ) -> None:
        if kernel not in ("linear", "rbf", "cosine"):
            raise ValueError(f"unknown kernel {kernel!r}: give linear, rbf or cosine")
        super().__init__("l2" if kernel == "linear" else kernel, None, min_size, jump, params)

    def _prepared(self, signal: _Signal) -> _Problem:
        """This search has the whole kernel in ruptures too."""
        return replace(super()._prepared(signal), offset=0, surcharge=0)


exceptions = types.SimpleNamespace(BadSegmentationParameters=BadSegmentationParameters)


def __dir__() -> list[str]:
    return [*__all__, "exceptions"]


def __getattr__(name: str) -> Any:
    if name == "Window":
        raise AttributeError("Cleave has no Window search: use Pelt for a price, or Dynp for a number of changes")
    if name not in _HELPERS and not name.startswith("pw_"):
        raise AttributeError(f"cleave.ruptures has no {name!r}: it has {', '.join(__all__)}")
    try:
        original = importlib.import_module("ruptures")
    except ImportError:
        raise AttributeError(
            f"{name} is no search, so Cleave leaves it to ruptures: run 'pip install ruptures'"
        ) from None
    return getattr(original, name, None) or importlib.import_module(f"ruptures.{name}")
