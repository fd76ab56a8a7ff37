"""Exact minimum-weight cover and hitting set for disks and halfplanes, and a tester for other solvers.

>>> import diskcover
>>> points, centres = [(0, 1), (4, 1), (8, 1)], [(0, -1), (4, -1), (8, -1)]
>>> instance = diskcover.Instance.disks(points, centres, 5, weights=[2, 6, 3])
>>> solution = diskcover.solve(instance)
>>> solution.weight, solution.selected
(Fraction(5, 1), [0, 2])
>>> diskcover.check(instance, 6, [1]).verdict
'weight-too-high'

`sensitivity` and `curve` say what would change the optimum, and `explain` shows the sweep step by step.
`solve_ilp` takes any instance, in floats. `solve_sets` sweeps a set system of your own, and
`diskcover.testing` tests a solver of your own.
"""

from ._check import Rejection, check
from ._explain import Cell, Change, Explanation, SweepStep, explain
from ._files import Table, read, read_tables
from ._ilp import IlpSolution, solve_ilp
from ._instance import Instance
from ._native import VERSION, InternalError, UnsupportedError
from ._questions import Curve, Sensitivity, Step, curve, sensitivity
from ._remarks import ReadingWarning
from ._sets import Aba, SetSolution, SetSystem, read_sets, solve_sets
from ._solve import Solution, Trace, solve

__version__: str = VERSION

__all__ = [
    "Aba",
    "Cell",
    "Change",
    "Curve",
    "Explanation",
    "IlpSolution",
    "Instance",
    "InternalError",
    "ReadingWarning",
    "Rejection",
    "Sensitivity",
    "SetSolution",
    "SetSystem",
    "Solution",
    "Step",
    "SweepStep",
    "Table",
    "Trace",
    "UnsupportedError",
    "check",
    "curve",
    "explain",
    "read",
    "read_sets",
    "read_tables",
    "sensitivity",
    "solve",
    "solve_ilp",
    "solve_sets",
]

# Pickles name a class by its module, and only this one is sure to stay.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
