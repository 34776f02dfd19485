"""Every form of a tree gives the answer of its file."""

import io
from pathlib import Path

import dendropy
import ete3
import pandas
import pytest
from Bio import Phylo

import phylobal

READERS = {
    "text": lambda text: text,
    "stream": io.StringIO,
    "dendropy": lambda text: dendropy.Tree.get(data=text, schema="newick"),
    "biopython": lambda text: Phylo.read(io.StringIO(text), "newick"),
    "ete3": lambda text: ete3.Tree(text.replace("[&R]", "").replace("[&U]", "").strip()),
}
SUPPORTED = "(((a:1,b:1)40:1,c:2)99:1,((d:1,e:1)90:1,(f:1,g:1)30:1)95:1);"
LABELS = ["it's", 'a "b"', "x,y", " (p:q); ", "NA", "=1+1", "tab\tline\n", "é😀", "-", "a\\"]


def answers(table):
    return table.drop(columns=["file", "name"])


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    "file, options",
    [
        ("examples/radiation.nwk", {}),
        ("examples/unrooted.nwk", {}),
        ("examples/unrooted.nwk", {"midpoint": True}),
        ("examples/consensus.nwk", {"resolve": 2}),
        ("examples/virus.nwk", {"dated": True, "draws": 500}),
    ],
)
def test_an_object_gives_the_answer_of_its_file(reader, file, options):
    tree = READERS[reader](Path(file).read_text())
    pandas.testing.assert_frame_equal(
        answers(phylobal.test(tree, quiet=True, **options)),
        answers(phylobal.test(file, quiet=True, **options)),
    )


@pytest.mark.parametrize("reader", READERS)
def test_supports_survive_and_none_are_made_up(reader):
    def sackin(text):
        table = phylobal.compute(READERS[reader](text), "sackin", collapse_support=50, quiet=True)
        return table.loc[0, "sackin"]

    assert sackin(SUPPORTED) == 16
    assert sackin("(((a,b)40,c),((d,e),(f,g)));") == 18


@pytest.mark.parametrize("reader", READERS)
def test_no_lengths_are_made_up(reader):
    with pytest.raises(phylobal.PhylobalError, match="length"):
        phylobal.compute(READERS[reader]("((a,b),(c,(d,e)));"), midpoint=True)


@pytest.mark.parametrize("reader", ["text", "dendropy", "biopython"])
@pytest.mark.parametrize(
    "text, tested_as",
    [
        ("((a,b),(c,(d,e)));", "rooted"),
        ("[&U]((a,b),(c,(d,e)));", "unrooted"),
        ("(a,b,(c,(d,e)));", "unrooted"),
        ("[&R](a,b,(c,(d,e)));", "resolved"),
    ],
)
def test_rootedness_survives_and_a_default_is_no_mark(reader, text, tested_as):
    assert phylobal.test(READERS[reader](text), quiet=True).loc[0, "tested_as"] == tested_as


@pytest.mark.parametrize("label", LABELS)
def test_a_label_survives_and_names_its_leaf(label):
    tree = READERS["biopython"]("(((a,b),(c,d)),e);")
    tree.get_terminals()[-1].name = label
    split = phylobal.clades({label: tree}, top=1, quiet=True).loc[0]
    assert split["name"] == label
    assert split["smaller_clade"] == label.replace(",", "\\,")
    assert phylobal.compute(tree, drop=label).loc[0, "leaves"] == 4
    assert phylobal.compute(tree, clade=split["larger_clade"]).loc[0, "leaves"] == 4


def test_a_list_may_mix_every_form():
    trees = [read(SUPPORTED) for read in READERS.values()] + [Path("examples/radiation.nwk")]
    table = phylobal.compute(trees)
    assert table["tree"].tolist() == [1, 2, 3, 4, 5, 1]
    assert table["leaves"].tolist() == [7] * 5 + [48]


def test_the_null_may_be_trees_in_memory():
    table = phylobal.test("examples/radiation.nwk", against=phylobal.simulate(48, count=300))
    assert set(table["tested_as"]) == {"against"}


def test_a_deep_comb_needs_no_recursion():
    root = node = ete3.Tree()
    for _ in range(4999):
        node.add_child()
        node = node.add_child()
    assert phylobal.compute(root, "colless").loc[0, "colless"] == 4999 * 4998 / 2


def test_what_is_no_tree_is_refused():
    with pytest.raises(TypeError, match="`trees` takes"):
        phylobal.compute(3)
    with pytest.raises(phylobal.UsageError, match="`trees` holds no tree"):
        phylobal.compute([])
    with pytest.raises(phylobal.PhylobalError, match="-: no such file"):
        phylobal.compute("-")
