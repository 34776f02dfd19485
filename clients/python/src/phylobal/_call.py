"""Sends a call to the worker, and turns the reply into a value, warnings and an error."""

from __future__ import annotations

import json
import math
import numbers
import os
import sys
import warnings
from collections.abc import Iterable, Mapping
from typing import Any

import numpy

from . import _frames, _worker
from ._errors import PhylobalError, PhylobalWarning, UsageError

_WRONG_USAGE = 2


def call(command: str, arguments: dict[str, Any]) -> Any:
    """Return a command's table, or else its lines of text."""
    request = {"command": command}
    request.update((name, value) for name, value in arguments.items() if value is not None)
    reply = json.loads(_worker.ask(json.dumps(request).encode()))
    result = _frames.frame(reply["columns"]) if "columns" in reply else reply["lines"]
    if reply["log"]:
        sys.stderr.write(reply["log"])
    for message in reply["warnings"]:
        warnings.warn(message, PhylobalWarning, stacklevel=3)
    if reply["status"] != 0:
        kind = UsageError if reply["status"] == _WRONG_USAGE else PhylobalError
        error = kind("\n".join(reply["errors"]))
        error.partial = result if len(result) > 0 else None
        raise error
    return result


def plain(value: Any, argument: str) -> Any:
    """Return an argument as JSON can hold it. The worker knows what each may be."""
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, (numpy.generic, numpy.ndarray)):
        return plain(value.tolist(), argument)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else str(value)
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Iterable) and not isinstance(value, (bytes, Mapping)):
        return [plain(item, argument) for item in value]
    raise TypeError(f"`{argument}` cannot be a {type(value).__name__}")


def paths(value: Any, argument: str) -> Any:
    """As plain, with a leading ~ expanded."""
    given = plain(value, argument)
    if isinstance(given, list):
        return [paths(item, argument) for item in given]
    return os.path.expanduser(given) if isinstance(given, str) else given


def flag(value: Any, argument: str) -> Any:
    """As plain, but a flag that is off is not sent."""
    return None if value is False else plain(value, argument)
