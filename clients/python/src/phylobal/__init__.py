"""Is this phylogenetic tree more lopsided than chance would make it?

Each function is the phylobal command of its name, and its arguments are that command's options.

>>> import phylobal
>>> int(phylobal.compute("((a,b),c);").loc[0, "sackin"])
5

A tree is a path, Newick text, or a tree of DendroPy, Biopython or ete3. So is each item of a
list, or each value of a dict, whose keys then name the trees.

Tables are pandas DataFrames. Ranks, and numbers under ``exact=True``, are ``int`` or
``Fraction``. A p too small for a float is 0, beside its ``log10_p``.

The work is done by one Java process, which starts at the first call and ends with Python.
"""

from . import _functions
from ._errors import PhylobalError, PhylobalWarning, UsageError
from ._functions import *  # noqa: F401, F403

__version__ = "1.0.0"
__all__ = ["PhylobalError", "PhylobalWarning", "UsageError"]
__all__ += _functions.__all__
