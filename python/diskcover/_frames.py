"""A *frame* has columns with titles: a data frame, a mapping of columns, or a structured array.

This hands its titles and the text of its cells to the library, which decides what they mean, as for a file.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ._columns import as_list, dimensions, is_ordered
from ._geometry import is_geometry, stated_system, well_known_text

# These are how the libraries print a missing value.
MISSING = ("None", "nan", "<NA>", "NaT")


class Frame:
    """The points or the regions, as the library sees them. Plain rows and arrays have no titles."""

    def __init__(self, data: Any, name: str, items: str, problem: str, given: list[str]) -> None:
        """Take the argument called `name`. `given` has the fields whose values are passed beside it."""
        self.name = name
        self.items = items
        self.problem = problem
        self.given = given
        levels = named_levels(data)
        self.titles = [name_of(title) or "" for title in [*(titles_of(data) or []), *levels]]
        self.index_levels = len(levels)
        # Two entries of a dict could as well be two points.
        self.has_order = not isinstance(data, Mapping)
        self.columns = [*columns_of(data), *levels.values()]
        self.labels = labels_of(data)
        self.system = stated_system(self.columns)

    def texts(self, columns: list[int], start: int, stop: int) -> list[list[str]]:
        """Return the text of some rows in each of these columns. After the last come the labels of the rows."""
        with_labels = [*self.columns, self.labels]
        return [texts_in(with_labels[column], start, stop) for column in columns]


def titles_of(data: Any) -> list[Any] | None:
    """Return the titles of a frame, or None for anything else."""
    if isinstance(data, Mapping):
        return list(data)
    # Arrow's `columns` are the data, so its `column_names` come first.
    for attribute in ("column_names", "columns"):
        if hasattr(type(data), attribute):
            return list(getattr(data, attribute))
    names = getattr(getattr(data, "dtype", None), "names", None)
    return None if names is None else list(names)


def columns_of(data: Any) -> list[Any]:
    """Return each column of a frame, in a form that can be sliced. Anything else has none."""
    columns = []
    for position, title in enumerate(titles_of(data) or []):
        # In pandas and Arrow, two columns may have one title.
        if hasattr(type(data), "iloc"):
            values = data.iloc[:, position]
        elif hasattr(type(data), "column"):
            values = data.column(position)
        else:
            values = data[title]
        is_an_array = hasattr(values, "shape") or hasattr(values, "to_pylist")
        columns.append(list(values) if is_ordered(values) and not is_an_array else values)
    return columns


def named_levels(data: Any) -> dict[Any, Any]:
    """Return the levels of a data frame's index that have a name of their own. In a file they are columns."""
    if not is_of_pandas(data):
        return {}
    levels = {}
    for position, name in enumerate(data.index.names):
        if name is not None and name not in list(data.columns):
            levels[name] = data.index.get_level_values(position)
    return levels


def is_of_pandas(data: Any) -> bool:
    """Return whether this is a data frame of pandas."""
    return hasattr(type(data), "iloc") and dimensions(data) == 2


def labels_of(data: Any) -> Any:
    """Return an index of a data frame that has no name, if it may have labels such as `mean`."""
    if not is_of_pandas(data) or data.index.dtype.kind in "iu" or None not in data.index.names:
        return []
    return data.index


def texts_in(values: Any, start: int, stop: int) -> list[str]:
    """Return the text of some cells of a column. One value in place of a column stands in each row."""
    if not is_ordered(values):
        return [text_of(values)] * (stop - start)
    cells = values.iloc[start:stop] if hasattr(values, "iloc") else values[start:stop]
    # For pandas, this is far quicker than iterating.
    listed = cells.tolist() if hasattr(cells, "tolist") else as_list(cells)
    texts = [text_of(cell) for cell in listed]
    return texts + [""] * (stop - start - len(texts))


def text_of(value: object) -> str:
    """Return a cell as it would stand in a file."""
    # Whole columns of plain text come through here.
    if type(value) is str and value.isascii():
        return value.strip()
    if is_geometry(value):
        return well_known_text(value)
    try:
        return (name_of(value) or "").strip()
    except ValueError:
        # Python refuses to print a very long integer.
        return ""


def name_of(value: object) -> str | None:
    """Return a cell as a name, or None if it is empty."""
    # Surrogates are no text, and Rust takes none.
    text = str(value).encode(errors="replace").decode()
    is_missing = not isinstance(value, str) and text in MISSING
    return None if is_missing or not text else text
