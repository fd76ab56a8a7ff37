"""Stops a function that takes too long."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable
from typing import Any

# A longer time, in seconds, is no limit. The system's timer could not hold it.
LONGEST = 1e8
# The timer takes 0 for "off".
SHORTEST = 1e-6
# The alarm rings again after this many seconds, in case the function has caught it.
REPEAT = 1.0


class OutOfTime(BaseException):
    """The alarm has rung. It is no Exception, so that `except Exception` lets it through."""


def can_set_alarm(seconds: float) -> bool:
    """Return whether an alarm is possible here, and would not delay another, such as pytest-timeout's."""
    if threading.current_thread() is not threading.main_thread() or not hasattr(signal, "setitimer"):
        return False
    other, _ = signal.getitimer(signal.ITIMER_REAL)
    return seconds < (other or LONGEST) and signal.getsignal(signal.SIGALRM) is not None


def call_within(seconds: float, function: Callable[[Any], object], argument: object) -> object:
    """Call a function, and raise OutOfTime inside it after this time, where an alarm can be set."""
    if not can_set_alarm(seconds):
        return function(argument)
    is_running = True

    def ring(*_: object) -> None:
        if is_running:
            raise OutOfTime

    started = time.monotonic()
    other_delay, other_repeat = signal.getitimer(signal.ITIMER_REAL)
    other_handler = signal.signal(signal.SIGALRM, ring)
    try:
        signal.setitimer(signal.ITIMER_REAL, max(seconds, SHORTEST), REPEAT)
        return function(argument)
    finally:
        is_running = False
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, other_handler)
        if other_delay:
            time_left = other_delay - (time.monotonic() - started)
            signal.setitimer(signal.ITIMER_REAL, max(time_left, SHORTEST), other_repeat)
