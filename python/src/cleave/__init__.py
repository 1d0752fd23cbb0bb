"""Cleave finds where a series changes: ``cleave.segment(frame).changes``. Java starts at the first call."""

from ._api import gate, segment
from ._penalty import Penalty
from ._result import Result, Verdict

__all__ = ["Penalty", "Result", "Verdict", "gate", "segment"]

# Pickles then name these classes by their public path.
for _public in (Penalty, Result, Verdict):
    _public.__module__ = __name__
