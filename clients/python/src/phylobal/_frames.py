"""Makes a DataFrame of the worker's columns."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy
import pandas

from ._wire import MISSING


def frame(reply: dict[str, Any]) -> pandas.DataFrame:
    """Return the table. Two columns may share a name, as where an index is called 'name'."""
    kinds = (layout.split(" ")[0] for layout in reply["layout"])
    table = pandas.DataFrame(dict(enumerate(map(_array, kinds, reply["columns"]))), copy=False)
    table.columns = reply["names"]
    return table


def _array(kind: str, cells: Any) -> Any:
    if kind == "REAL":
        return cells
    if kind == "TEXT":
        return pandas.array(cells, dtype=pandas.StringDtype("python"))
    if kind == "EXACT":
        return pandas.Series([_exact(cell) for cell in cells], dtype=object)
    if kind == "FLAG":
        return pandas.arrays.BooleanArray(cells == 1, cells == MISSING)
    if isinstance(cells, list):
        return pandas.array([None if cell == "NA" else int(cell) for cell in cells], dtype="Int64")
    return pandas.arrays.IntegerArray(cells.astype(numpy.int64), cells == MISSING)


def _exact(cell: str | None) -> Any:
    if cell is None:
        return None
    if "." in cell or cell.endswith("Infinity"):
        return float(cell)
    # By way of Decimal, since int() refuses text of over 4,300 digits.
    whole = [int(Decimal(part)) for part in cell.split("/")]
    return whole[0] if len(whole) == 1 else Fraction(whole[0], whole[1])
