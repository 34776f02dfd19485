"""Makes a DataFrame of the worker's columns."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy
import pandas

_DTYPES = {"text": pandas.StringDtype("python"), "flag": "boolean", "count": "Int64"}


def frame(columns: list[dict[str, Any]]) -> pandas.DataFrame:
    """Return the table. Two columns may share a name, as where an index is called 'name'."""
    table = pandas.DataFrame(
        {place: _array(column["type"], column["cells"]) for place, column in enumerate(columns)},
        copy=False,
    )
    table.columns = [column["name"] for column in columns]
    return table


def _array(kind: str, cells: list[Any]) -> Any:
    if kind == "real":
        return numpy.array([numpy.nan if cell is None else float(cell) for cell in cells], float)
    if kind == "exact":
        return pandas.Series([_exact(cell) for cell in cells], dtype=object)
    return pandas.array(cells, dtype=_DTYPES[kind])


def _exact(cell: Any) -> Any:
    if not isinstance(cell, str):
        return cell
    if cell.endswith("Infinity"):
        return float(cell)
    # By way of Decimal, since int() refuses text of over 4,300 digits.
    whole = [int(Decimal(part)) for part in cell.split("/")]
    return whole[0] if len(whole) == 1 else Fraction(whole[0], whole[1])
