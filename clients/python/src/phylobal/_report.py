"""A report that was written to no file."""

from __future__ import annotations

import contextlib
import html
import tempfile
from collections.abc import Iterator
from pathlib import Path


class Report:
    """A web page, which shows itself in a notebook. ``html`` is its text."""

    __module__ = "phylobal"

    def __init__(self, page: str) -> None:
        self.html = page

    def __repr__(self) -> str:
        return "<a phylobal report: show it in a notebook, or give `output` to write a file>"

    def _repr_html_(self) -> str:
        page = html.escape(self.html)
        return f'<div><iframe sandbox width="100%" height="700" srcdoc="{page}"></iframe></div>'


@contextlib.contextmanager
def scratch_file() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, "report.html")
