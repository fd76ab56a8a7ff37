"""Tests a solver that is a Python function.

A solver takes a `diskcover.Instance`. It returns the optimal weight, None if the instance is infeasible, or a
pair of the weight and the selected indices. `assert_solver` runs it on the cases of `diskcover stress`, and
`instances` gives cases to Hypothesis.
"""

from ._campaign import IncompleteWarning, Report, assert_solver
from ._failure import SolverError
from ._strategy import instances

__all__ = ["IncompleteWarning", "Report", "SolverError", "assert_solver", "instances"]

# Pickles and tracebacks name a class by its module, and only this one is sure to stay.
IncompleteWarning.__module__ = Report.__module__ = SolverError.__module__ = __name__
