"""Exact minimum-weight cover and hitting set for disks and halfplanes, and a tester for other solvers.

>>> import diskcover
>>> points, centres = [(0, 1), (4, 1), (8, 1)], [(0, -1), (4, -1), (8, -1)]
>>> instance = diskcover.Instance.disks(points, centres, 5, weights=[2, 6, 3])
>>> solution = diskcover.solve(instance)
>>> solution.weight, solution.selected
(Fraction(5, 1), [0, 2])
>>> diskcover.check(instance, 6, [1]).verdict
'weight-too-high'

`diskcover.testing` tests a solver of your own.
"""

from ._check import Rejection, check
from ._files import Table, read, read_tables
from ._instance import Instance
from ._native import VERSION, InternalError, UnsupportedError
from ._remarks import ReadingWarning
from ._solve import Solution, Trace, solve

__version__: str = VERSION

__all__ = [
    "Instance",
    "InternalError",
    "ReadingWarning",
    "Rejection",
    "Solution",
    "Table",
    "Trace",
    "UnsupportedError",
    "check",
    "read",
    "read_tables",
    "solve",
]

# Pickles name a class by its module, and only this one is sure to stay.
for _class in (Instance, ReadingWarning, Rejection, Solution, Table, Trace):
    _class.__module__ = __name__
