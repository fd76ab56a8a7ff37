"""Lets a result be shown and pickled, however long its numbers are.

Python refuses to write an integer of over 4,300 digits in base 10, and a sum of fractions is soon that long.
"""

from __future__ import annotations

import copyreg
import dataclasses
from fractions import Fraction
from typing import Any, ClassVar


class Record:
    """The base of each dataclass that holds exact numbers. It gives that class its `repr`."""

    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]

    def __repr__(self) -> str:
        names = [field.name for field in dataclasses.fields(self) if field.repr]
        arguments = ", ".join(f"{name}={shown(getattr(self, name))}" for name in names)
        return f"{type(self).__qualname__}({arguments})"


def shown(value: object) -> str:
    """Return the `repr` of a value. An integer that is too long for base 10 is written in base 16."""
    try:
        return repr(value)
    except ValueError:
        if isinstance(value, int):
            return hex(value)
        if isinstance(value, Fraction):
            return f"Fraction({shown(value.numerator)}, {shown(value.denominator)})"
        if isinstance(value, (list, tuple)):
            items = ", ".join(shown(item) for item in value)
            return f"[{items}]" if isinstance(value, list) else f"({items})"
        raise


def as_two_integers(fraction: Fraction) -> tuple[type[Fraction], tuple[int, int]]:
    """Pickle a fraction as newer versions of Python do."""
    return Fraction, (fraction.numerator, fraction.denominator)


# Older versions pickle a fraction as its text. All versions read both forms.
if "1/2" in Fraction(1, 2).__reduce__()[1]:
    copyreg.pickle(Fraction, as_two_integers)
