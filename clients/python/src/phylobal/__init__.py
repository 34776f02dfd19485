"""Is this phylogenetic tree more lopsided than chance would make it?

Each function is the phylobal command of its name, and its arguments are that command's options.

>>> import phylobal
>>> int(phylobal.compute("((a,b),c);").loc[0, "sackin"])
5

A tree is a path, Newick text, a DataFrame with a row for each node and its parent, a SciPy linkage,
or a tree of DendroPy, Biopython, ete3, ete4, scikit-bio or tskit. So is each item of a list, a dict
or a Series. There, each path and each collection of trees counts as a file of its own. Keys go in
the column ``source``, and name the trees.

A table is a ``Result``: a pandas DataFrame that prints its main columns and its finding, and that
``plot()`` draws. Ranks, and numbers under ``exact=True``, are ``int`` or ``Fraction``. A p too
small for a float is 0, beside its ``log10_p``.

The work is done by one Java process, which starts at the first call and ends with Python.
"""

from . import _functions
from ._errors import PhylobalError, PhylobalWarning, UsageError
from ._functions import *  # noqa: F401, F403
from ._report import Report
from ._result import Result

__version__ = _functions.VERSION
__all__ = ["PhylobalError", "PhylobalWarning", "Report", "Result", "UsageError"]
__all__ += _functions.__all__
