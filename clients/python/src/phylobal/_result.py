"""A table that remembers its call: how to print it, its finding, and how to draw it."""

from __future__ import annotations

import dataclasses
import html
from typing import Any

import pandas

from . import _frames, _plot, _printing
from ._errors import UsageError
from ._request import Request, require_success

_DRAWN = ("test", "clades", "fit", "compare")


@dataclasses.dataclass(frozen=True, eq=False)
class _Record:
    reply: dict[str, Any]
    is_drawn: bool
    request: Request | None

    def __reduce__(self) -> Any:
        """A pickle leaves the trees behind, as the libraries' deep ones cannot be pickled."""
        return _Record, (self.reply, self.is_drawn, None)

    def __deepcopy__(self, memo: Any) -> _Record:
        return self


class Result(pandas.DataFrame):  # type: ignore[misc]
    """A DataFrame that prints its main columns, its notes and its finding, and draws itself.

    The finding is left out once rows have been removed or added, and a choice of columns prints as
    any DataFrame does. ``pandas.DataFrame(result)`` shows every column.

    ``plot()`` needs matplotlib, and returns the Figure. It draws a test as each index's null
    distribution and the tree's value, clades as the tree with those clades marked, a fit as each
    model's AIC, and a comparison as each group's trees against their sizes. A test or clades of
    several trees are drawn for the first, so choose another by its rows. The call is run again.
    It takes ``ax``, ``figsize`` and ``title``. With any other argument, ``plot`` is pandas' own.
    """

    __module__ = "phylobal"
    _metadata = ["_record"]
    _record: _Record | None = None

    @property
    def _constructor(self) -> type[Result]:
        return Result

    def __finalize__(self, other: Any, method: str | None = None, **options: Any) -> Any:
        super().__finalize__(other, method, **options)
        if method == "concat":
            parts = getattr(other, "input_objs", None) or other.objs
            self._record = next((x._record for x in parts if isinstance(x, Result)), None)
        return self

    def _described(self) -> _Record | None:
        """Return the record, if the table still has the columns that it describes."""
        if self._record is None or self.empty or not self.columns.is_unique:
            return None
        reply = self._record.reply
        if not set(reply["names"]) <= set(self.columns):
            return None
        # isna() and astype() keep the names, and not the meanings.
        reals = [name for name, x in zip(reply["names"], reply["layout"]) if x.startswith("REAL")]
        texts = [name for name, x in zip(reply["names"], reply["layout"]) if x.startswith("TEXT")]
        is_same = all(self[name].dtype.kind == "f" for name in reals)
        return self._record if is_same and all(self[x].dtype.kind == "O" for x in texts) else None

    def _places_in(self, reply: dict[str, Any]) -> list[int | None]:
        """Return the place of each row among those of a reply."""
        ours, theirs = (
            pandas.util.hash_pandas_object(table[reply["names"]].astype(str), index=False).tolist()
            for table in (pandas.DataFrame(self), _frames.frame(reply))
        )
        places = {key: place for place, key in enumerate(theirs)}
        return list(range(len(ours))) if ours == theirs else [places.get(key) for key in ours]

    def __repr__(self) -> str:
        record = self._described()
        if record is None:
            return repr(pandas.DataFrame(self))
        reply = record.reply
        count = len(reply["columns"][0])
        has_finding = (
            bool(reply["remarks"] or reply["conclusions"])
            and len(self) == count
            and set(self._places_in(reply)) == set(range(count))
        )
        return _printing.text(pandas.DataFrame(self), reply, has_finding)

    def _repr_html_(self) -> Any:
        if self._described() is None:
            return pandas.DataFrame(self)._repr_html_()
        return f"<pre>{html.escape(repr(self))}</pre>"

    @property
    def plot(self) -> Any:
        return _Plots(self)

    def _draw(self, request: Request | None, options: dict[str, Any]) -> Any:
        """The call is first repeated, so that a tree that has changed since is not drawn."""
        if request is None:
            raise UsageError("a pickled result has lost its trees; make the call again to plot it")
        again = request.ask()
        if "columns" not in again:
            require_success(again)
        places = [place for place in self._places_in(again) if place is not None]
        if len(places) < len(self):
            raise UsageError(
                "only rows of one call can be plotted, as it gave them; these have been joined or"
                " changed, or their trees have changed"
            )
        reply = request.ask(places)
        if not reply["panels"]:
            require_success(reply)
        return _plot.figure(reply["panels"], **options)


class _Plots(pandas.plotting.PlotAccessor):  # type: ignore[misc]
    def __call__(self, *arguments: Any, **options: Any) -> Any:
        record = self._parent._described()
        is_for_pandas = arguments or options.keys() - {"ax", "figsize", "title"}
        if is_for_pandas or record is None or not record.is_drawn:
            return super().__call__(*arguments, **options)
        return self._parent._draw(record.request, options)


def result_of(reply: dict[str, Any], request: Request) -> Result:
    result = Result(_frames.frame(reply), copy=True)
    is_drawn = request.command in _DRAWN
    result._record = _Record(reply, is_drawn, request if is_drawn else None)
    return result
