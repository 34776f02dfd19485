"""Sends a call to the worker, and turns the reply into a value, warnings and an error."""

from __future__ import annotations

import secrets
import sys
import warnings
from typing import Any

import pandas

from ._errors import PhylobalWarning
from ._request import Request, require_success
from ._result import result_of


def call(command: str, arguments: dict[str, tuple[str, Any]]) -> Any:
    """Return a command's table, or else its lines of text. Each argument comes with its kind."""
    if command == "simulate" and arguments["seed"][1] is None:
        arguments = {**arguments, "seed": ("Whole", secrets.randbits(62))}
    request = Request(command, arguments)
    reply = request.ask()
    result: Any = result_of(reply, request) if "columns" in reply else reply["lines"]
    _, trees = arguments.get("trees", ("", None))
    if isinstance(trees, pandas.Series) and "columns" in reply:
        _keep_index(result, trees.index)
    if reply["log"][0]:
        sys.stderr.write(reply["log"][0])
    for message in request.warnings() + reply["warnings"]:
        warnings.warn(message, PhylobalWarning, stacklevel=3)
    require_success(reply, result if len(result) > 0 else None)
    return result


def _keep_index(table: pandas.DataFrame, index: pandas.Index) -> None:
    """Give the rows the labels of their trees, unless some tree has several rows."""
    if not {"tree", "source"} <= set(table.columns) or table["tree"].isna().any(axis=None):
        return
    sources = table.iloc[:, -1].fillna("").tolist()
    keys = [str(label) for label in index]
    places = {key: place for place, key in enumerate(keys)}
    if sources == keys:
        table.index = index
    elif len(places) == len(keys) and len(places.keys() & sources) == len(sources):
        table.index = index[[places[source] for source in sources]]
