"""An *attempt* is one call of a solver on one instance."""

from __future__ import annotations

import os
import signal
import sys
import time
import traceback
from collections.abc import Callable

from .. import _native
from .._check import answer_of
from .._instance import Instance
from .._solve import Solution
from ._alarm import OutOfTime, call_within

FORMS = "A solver returns the weight, None for infeasible, (weight, selected) or (weight, selected, deltas)."


class Attempts:
    """Calls a solver for the campaign, and keeps its last exception."""

    def __init__(self, solver: Callable[[Instance], object], has_halfplanes: bool) -> None:
        self.solver = solver
        self.has_halfplanes = has_halfplanes
        self.last_crash: tuple[Instance, BaseException] | None = None

    def __call__(self, compiled: _native.Instance, seconds: float) -> _native.Answer | tuple[str, str]:
        """Return the solver's answer, or the verdict and the explanation of why there is none."""
        instance = Instance._of(compiled, self.has_halfplanes)
        started = time.monotonic()
        try:
            returned = call_within(seconds, self.solver, instance)
            if time.monotonic() - started > seconds:
                return "time-out", late_text(seconds, None)
            # The selection may be a generator, which runs more of the solver's code.
            return answer_or_verdict(returned)
        except OutOfTime as alarm:
            return "time-out", late_text(seconds, alarm)
        except BaseException as exception:
            if ends_the_run(exception):
                raise
            self.last_crash = (instance, exception)
            return "crash", crash_text(exception)

    def exception_on(self, instance: Instance) -> BaseException | None:
        """Return the last exception, if this instance caused it."""
        if self.last_crash is not None and self.last_crash[0] == instance:
            return self.last_crash[1]
        return None


def answer_or_verdict(returned: object) -> _native.Answer | tuple[str, str]:
    """Read what a solver has returned, or say why it is no answer."""
    try:
        if isinstance(returned, Solution):
            return answer_of(returned.weight, returned.selected, returned.uncovered, returned.trace)
        if isinstance(returned, (tuple, list)) and len(returned) == 2:
            return answer_of(returned[0], returned[1])
        if isinstance(returned, (tuple, list)) and len(returned) == 3:
            return answer_of(returned[0], returned[1], trace=returned[2])
        return answer_of(returned, None)
    except (TypeError, ValueError) as error:
        return "unreadable-output", f"{as_text(str(error))}\n{FORMS}"


def ends_the_run(exception: BaseException) -> bool:
    """Return whether an exception is no failure of the solver.

    That is one from the handler of a signal, as for Ctrl-C or pytest-timeout, or one that tells pytest to skip.
    """
    pytest = sys.modules.get("pytest")
    requests = (pytest.skip.Exception, pytest.xfail.Exception, pytest.exit.Exception) if pytest else ()
    if isinstance(exception, (KeyboardInterrupt, *requests)):
        return True
    handlers = [getattr(signal.getsignal(number), "__code__", None) for number in signal.valid_signals()]
    frames = traceback.walk_tb(exception.__traceback__)
    return any(frame.f_code is handler for frame, _ in frames for handler in handlers)


def late_text(seconds: float, alarm: OutOfTime | None) -> str:
    """Explain a time-out, with the place at which the alarm stopped the solver."""
    late = f"no answer within {seconds:.3g} s"
    return late if alarm is None else f"{late}; it was stopped here:\n{solver_frames(alarm)}"


def crash_text(exception: BaseException) -> str:
    """Explain an exception of the solver, with its traceback."""
    summary = as_text("".join(traceback.format_exception_only(type(exception), exception)))
    lines = f"Traceback (most recent call last):\n{solver_frames(exception)}{summary}"
    return f"the solver raised {type(exception).__name__}\n{lines}"


def solver_frames(exception: BaseException) -> str:
    """Write the frames of a traceback, without those of this package's tester."""
    frames = traceback.extract_tb(exception.__traceback__)
    here = os.path.dirname(__file__)
    return as_text("".join(traceback.format_list([f for f in frames if os.path.dirname(f.filename) != here])))


def as_text(text: str) -> str:
    """Escape surrogates, as Rust takes none."""
    return text.encode(errors="backslashreplace").decode()
