"""Describes users' trees to the worker.

An object goes as its nodes and not as Newick, so that no label needs quoting.
"""

from __future__ import annotations

import math
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Dict

from ._errors import UsageError

Item = Dict[str, Any]

_SUPPORT = re.compile(r"^\s*([\d.]+)\s*$|[&,]\s*(?:posterior|prob)\s*=\s*([\d.eE+-]+)")


def describe(trees: Any, argument: str) -> list[Item]:
    """Return an item for each path, text and tree object."""
    return list(_items(trees, argument))


def _items(given: Any, argument: str) -> Iterator[Item]:
    if isinstance(given, str) and _is_text(given):
        yield {"text": given}
    elif isinstance(given, (str, os.PathLike)):
        yield {"path": os.path.expanduser(os.fsdecode(given))}
    elif _is_a(given, "dendropy", "Tree"):
        yield _dendropy(given)
    elif _is_a(given, "Bio.Phylo.BaseTree", "TreeMixin"):
        yield _biopython(given)
    elif _is_a(given, "ete3", "TreeNode"):
        yield _ete(given)
    elif isinstance(given, Mapping):
        for name, value in given.items():
            yield from ({**item, "name": str(name)} for item in _items(value, argument))
    elif isinstance(given, Iterable) and not isinstance(given, bytes) and not _is_file(given):
        for each in given:
            yield from _items(each, argument)
    elif _is_file(given) and isinstance(text := given.read(), str):
        yield {"text": text}
    else:
        raise TypeError(
            f"`{argument}` takes paths, Newick text, or trees of DendroPy, Biopython or ete3,"
            f" not {type(given).__name__}"
        )


def _is_text(given: str) -> bool:
    bare = given.strip()
    looks = bare.startswith(tuple("([#<{")) or bare.endswith(";") or "\n" in bare
    return looks and not os.path.isfile(given)


def _is_file(given: Any) -> bool:
    return hasattr(given, "readline")


def _is_a(given: Any, module: str, name: str) -> bool:
    """A library that nobody has imported has made no tree, so none is imported here."""
    return isinstance(given, getattr(sys.modules.get(module), name, ()))


def _walk(root: Any, children: Callable[[Any], Any]) -> tuple[list[Any], list[int]]:
    """Return the nodes and their parents' places. A comb would overflow the libraries' walks."""
    nodes, parents, seen = [root], [-1], {id(root)}
    for place, node in enumerate(nodes):
        for child in children(node):
            if id(child) in seen:
                raise UsageError("this is no tree: one of its nodes has two parents")
            seen.add(id(child))
            nodes.append(child)
            parents.append(place)
    return nodes, parents


def _number(value: Any) -> float | None:
    try:
        number = float(value)
    except (TypeError, ValueError):
        return None
    return number if math.isfinite(number) else None


def _numbers(values: list[Any]) -> list[float | None]:
    return [None if value is None else _number(value) for value in values]


def _texts(values: list[Any]) -> list[str]:
    return ["" if value is None else str(value) for value in values]


def _support_in(comments: Iterable[Any]) -> str | None:
    """RAxML's [98], and the annotations of BEAST and MrBayes."""
    for comment in comments:
        if comment and (found := _SUPPORT.search(str(comment))):
            return found[1] or found[2]
    return None


def _dendropy(tree: Any) -> Item:
    def support(node: Any) -> Any:
        notes = node.annotations if node.has_annotations else ()
        values = (note.value for note in notes if note.name in ("posterior", "prob"))
        return next(values, None) or _support_in([*node.comments, *node.edge.comments])

    nodes, parents = _walk(tree.seed_node, lambda node: node.child_nodes())
    return {
        "name": str(tree.label or ""),
        "rooted": tree.is_rooted,
        "parents": parents,
        "labels": _texts([n.label if n.taxon is None else n.taxon.label for n in nodes]),
        "lengths": _numbers([node.edge.length for node in nodes]),
        "supports": _numbers([None if node.is_leaf() else support(node) for node in nodes]),
    }


def _biopython(tree: Any) -> Item:
    def support(node: Any) -> Any:
        several = getattr(node, "confidences", None)
        own = several[-1].value if several else node.confidence
        return _support_in([getattr(node, "comment", None)]) if own is None else own

    whole = tree.root is not tree
    nodes, parents = _walk(tree.root, lambda node: node.clades)
    return {
        "name": str(tree.name or "") if whole else "",
        "rooted": _biopython_rooted(tree) if whole else None,
        "parents": parents,
        "labels": _texts([_biopython_label(node) for node in nodes]),
        "lengths": _numbers([node.branch_length for node in nodes]),
        "supports": _numbers([support(node) for node in nodes]),
    }


def _biopython_label(node: Any) -> Any:
    taxa = getattr(node, "taxonomies", None)
    return node.name or (taxa and (taxa[0].scientific_name or taxa[0].code)) or None


def _biopython_rooted(tree: Any) -> bool | None:
    """False is the default, and so no mark, except in phyloXML, whose files must state it."""
    mark = str(getattr(tree.root, "comment", "")).strip().upper()
    if tree.rooted or mark == "&R":
        return True
    return False if mark == "&U" or _is_a(tree, "Bio.Phylo.PhyloXML", "Phylogeny") else None


def _ete(tree: Any) -> Item:
    """ete3 fills in what a file left out with shared constants, which are told by identity."""
    fresh = sys.modules["ete3"].TreeNode()
    nodes, parents = _walk(tree, lambda node: node.children)
    inner = [node for node in nodes[1:] if node.children]
    has_supports = any(node.support != fresh.support for node in inner)
    lengths = [None if node.dist is fresh.dist else node.dist for node in nodes]
    supports = [None if node.support is fresh.support else node.support for node in nodes]
    return {
        "parents": parents,
        "labels": _texts([node.name for node in nodes]),
        "lengths": _numbers(lengths),
        "supports": _numbers(supports) if has_supports else [],
    }
