"""Tests a solver that is a Python function, or a structure that is a class.

A solver takes a `diskcover.Instance`. It returns the optimal weight, or None if the instance is infeasible. It
may return `(weight, selected)` or `(weight, selected, deltas)` too, where `selected` may be None. `assert_solver`
runs it on the cases of `diskcover stress`, and `instances` gives cases to Hypothesis. `assert_structure` tests
FindMinCost and ResetCost alone.
"""

from ._campaign import IncompleteWarning, Report, assert_solver
from ._failure import SolverError
from ._strategy import instances
from ._structure import StructureError, assert_structure

__all__ = [
    "IncompleteWarning",
    "Report",
    "SolverError",
    "StructureError",
    "assert_solver",
    "assert_structure",
    "instances",
]

# Pickles and tracebacks name a class by its module, and only this one is sure to stay.
IncompleteWarning.__module__ = Report.__module__ = __name__
SolverError.__module__ = StructureError.__module__ = __name__
