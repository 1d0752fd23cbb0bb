"""A cost written in Python."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import jpype
import numpy as np
from numpy.typing import NDArray

from ._jvm import array, java

NAME = "python"
_LAWS = ("monotone", "superadditive", "concave")


@dataclass(frozen=True)
class Penalty:
    """A cost of your own, for ``segment(data, penalty=Penalty(bind, law))``.

    Args:
        bind: Takes the values, as an array of (rows,) or, with several columns, of (rows, columns). Returns a function
            ``cost(start, end)`` for the rows from start up to end. That must be finite, not negative, and the same each
            time. It is asked for ranges as short as one row. The values lack any skipped rows, and come after any
            season and scale, so do not apply start and end to your own copy of the data.
        law: What you promise of the cost, on which the speed and the proof rest. Without one, the search tries every
            range. The least sum of losses per row, over a segment's parameters, is always superadditive.
    """

    bind: Callable[[NDArray[np.float64]], Callable[[int, int], float]]
    law: Literal["monotone", "superadditive", "concave"] | None = None

    def __post_init__(self) -> None:
        if not callable(self.bind):
            raise TypeError(f"bind must be a function of the values, found {type(self.bind).__name__}")
        if self.law is not None and self.law not in _LAWS:
            raise ValueError(f"unknown law {self.law!r}: give None or one of {', '.join(_LAWS)}")


class Adapter:
    """Lets Java call a penalty. Whatever that raises is kept, since Java would bury it in an error of its own."""

    def __init__(self, penalty: Penalty) -> None:
        self._penalty = penalty
        self.raised: BaseException | None = None

    def to_java(self) -> Any:
        law = self._penalty.law and java("dev.cleave.api.Law").valueOf(self._penalty.law.upper())
        return java("dev.cleave.python.PythonPenalty")(NAME, law, self._proxy("Binder", bind=self._bind))

    def _bind(self, series: Any) -> Any:
        columns = [np.array(java("dev.cleave.python.Rows").values(series, j)) for j in range(series.columnCount())]
        cost = self._penalty.bind(columns[0] if len(columns) == 1 else np.column_stack(columns))
        if not callable(cost):
            raise TypeError(f"bind must return a function of start and end, found {type(cost).__name__}")

        def ending_at(starts: Any, end: int) -> Any:
            end = int(end)
            return array(np.array([float(cost(start, end)) for start in np.asarray(starts).tolist()]))

        return self._proxy("Costs", one=lambda start, end: float(cost(int(start), int(end))), endingAt=ending_at)

    def _proxy(self, interface: str, **methods: Callable[..., Any]) -> Any:
        kept = {name: self._keeping(method) for name, method in methods.items()}
        return jpype.JProxy(java(f"dev.cleave.python.PythonPenalty${interface}"), dict=kept)

    def _keeping(self, method: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            if self.raised is None:
                try:
                    return method(*arguments)
                except BaseException as raised:
                    self.raised = raised
            raise java("java.util.concurrent.CancellationException")("the penalty has stopped")

        return call
