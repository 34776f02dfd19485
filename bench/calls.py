"""Times calls from Python beside DendroPy, and checks that they agree. bench/run runs this."""

import statistics
import subprocess
import time
from collections.abc import Callable

import dendropy
from dendropy.calculate import treemeasure

import phylobal
from phylobal import _worker

FILE = "examples/radiation.nwk"
Work = Callable[[], list[float]]


def seconds(work: Work) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def race(
    work: str, ours: Work, baseline: str, theirs: Work, target: float, before: Callable[[], object]
) -> None:
    """Run each once first, and then the two in turn."""
    if ours() != theirs():
        raise SystemExit(f"the answers differ: {work}")
    turns = [(before(), seconds(ours), seconds(theirs)) for _ in range(7)]
    our_time = statistics.median(turn[1] for turn in turns)
    their_time = statistics.median(turn[2] for turn in turns)
    ratio = their_time / our_time
    print(
        f"| Python: {work} | {1000 * our_time:.0f} ms | {baseline} | {1000 * their_time:.0f} ms"
        f" | {ratio:.2f} | {target:.2g}, {'met' if ratio >= target else 'MISSED'} |"
    )


def colless(trees: object) -> list[float]:
    return list(phylobal.compute(trees, "colless")["colless"])


def from_shell() -> list[float]:
    output = subprocess.check_output(["./phylobal", "compute", "-i", "colless", FILE], text=True)
    return [float(output.split()[-1])]


text = "".join(phylobal.simulate(100, count=3000, seed=1))
trees = dendropy.TreeList.get(data=text, schema="newick")
race(
    "Colless of 3,000 DendroPy trees of 100 leaves",
    lambda: colless(trees),
    "`colless_tree_imbalance`",
    lambda: [treemeasure.colless_tree_imbalance(tree, None) for tree in trees],
    1,
    lambda: None,
)
race(
    "The first call, which starts the worker",
    lambda: colless(FILE),
    "`phylobal compute`",
    from_shell,
    1 / 1.5,
    _worker._stop,
)
