"""Times calls from Python, after the first. bench/run installs the package and runs this."""

import functools
import statistics
import time
from collections.abc import Callable

import dendropy

import phylobal


def milliseconds(call: Callable[[object], object], tree: object) -> float:
    start = time.perf_counter()
    call(tree)
    return 1000 * (time.perf_counter() - start)


def sackin(tree: object) -> object:
    return phylobal.compute(tree, "sackin")


def row(work: str, result: str, target: str, met: bool) -> None:
    print(f"| Python: {work} | {result} | {target} | {'met' if met else 'MISSED'} |")


texts = phylobal.simulate(100, count=200)
objects = [dendropy.Tree.get(data=text, schema="newick") for text in texts]
sackin(texts[0])
for form, trees in (("a DendroPy tree", objects), ("Newick text", texts)):
    median = statistics.median(milliseconds(sackin, tree) for tree in trees)
    row(f"an index of 100 leaves, from {form}", f"{median:.1f} ms", "5 ms", median <= 5)

test = functools.partial(phylobal.test, quiet=True)
first, *later = (milliseconds(test, tree) for tree in phylobal.simulate(1000, count=50))
median = statistics.median(later)
row("`test` of 1,000 leaves, first and later", f"{first:.0f} ms, {median:.1f} ms", "a tenth",
    median <= first / 10)
