"""Tells the user what was assumed. A *doubt* says that another reading fits too, and a *note* does not."""

import logging
import os
import sys
import warnings


class ReadingWarning(UserWarning):
    """A file or a frame can be read in another way too, so the instance may not be the one that was meant."""


def note(text: str) -> None:
    """Log a note, which goes to standard error unless logging is set up otherwise."""
    logging.getLogger("diskcover").warning("note: %s", text)


def doubt(text: str) -> None:
    """Issue a ReadingWarning, for the first caller outside this package."""
    level = 1
    while sys._getframe(level - 1).f_code.co_filename.startswith(os.path.dirname(__file__) + os.sep):
        level += 1
    warnings.warn(text, ReadingWarning, stacklevel=level)


def announce(remarks: list[tuple[bool, str]]) -> None:
    """Warn of each doubt of the reader, and log each note."""
    for is_doubt, text in remarks:
        if is_doubt:
            doubt(text)
        else:
            note(text)
