"""What a call can raise, and warn of."""

from typing import Any


class PhylobalError(Exception):
    """An input or a plugin is at fault, or Java cannot be run.

    ``partial`` holds what was computed all the same, or None.
    """

    __module__ = "phylobal"
    partial: Any = None


class UsageError(PhylobalError, ValueError):
    """An argument is wrong, or asks for more than a limit allows."""

    __module__ = "phylobal"


class PhylobalWarning(UserWarning):
    """Something that bears on how a result should be read."""

    __module__ = "phylobal"
