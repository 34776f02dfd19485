"""Types, warnings and errors."""

import math
from fractions import Fraction

import numpy
import pytest

import phylobal


def comb(leaves):
    return "(" * (leaves - 1) + "a" + ",a)" * (leaves - 1) + ";"


def test_types_do_not_depend_on_the_data():
    full = phylobal.test("examples/radiation.nwk")
    assert (phylobal.test("(a,b,c,d,e);", quiet=True).dtypes == full.dtypes).all()
    assert {name: str(full[name].dtype) for name in ["name", "leaves", "p", "p_is_bound"]} == {
        "name": "string",
        "leaves": "Int64",
        "p": "float64",
        "p_is_bound": "boolean",
    }


def test_a_tiny_p_is_zero_beside_its_logarithm():
    row = phylobal.test(comb(500), "sackin", quiet=True).loc[0]
    assert row["p"] == 0
    assert row["log10_p"] == pytest.approx(math.log10(2**499) - math.log10(math.factorial(499)))


def test_ranks_and_exact_numbers_come_back_whole():
    ranks = phylobal.compute([comb(17), comb(2)], "colijn-plazzotta-rank")["colijn-plazzotta-rank"]
    expected = 2
    for _ in range(15):
        expected = expected * (expected - 1) // 2 + 2
    assert ranks.tolist() == [expected, 2]
    assert type(ranks[1]) is int
    assert phylobal.moments(4, "sackin", exact=True).loc[0, "variance"] == Fraction(2, 9)


def test_a_warning_is_pythons_and_names_the_argument():
    with pytest.warns(phylobal.PhylobalWarning, match="`dated`") as caught:
        phylobal.test("examples/virus.nwk")
    assert not any("--" in str(warning.message) for warning in caught)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    "options, message",
    [
        ({"resolve": 0}, "`resolve` needs at least 1"),
        ({"resolve": 1.5}, "`resolve` takes a whole number, not 1.5"),
        ({"dated": "yes"}, '`dated` takes true or false, not "yes"'),
        ({"model": ["yule", "uniform"]}, "`model` takes one string, not 2 values"),
        ({"method": "exat"}, "`method` takes .* did you mean 'exact'"),
        ({"dated": True, "model": "yule"}, "`dated`"),
    ],
)
def test_a_wrong_argument_is_named(options, message):
    with pytest.raises(ValueError, match=message):
        phylobal.test("((a,b),c);", **options)


def test_an_error_keeps_what_was_computed():
    with pytest.raises(phylobal.PhylobalError, match="item 2") as caught:
        phylobal.compute(["(a,b);", "((a,b);", "((a,b),c);"])
    assert caught.value.partial["tree"].tolist() == [1, 3]


def test_numpy_values_are_numbers():
    table = phylobal.moments(numpy.arange(3, 5), "sackin", threads=numpy.int64(1))
    assert table["leaves"].tolist() == [3, 4]


def test_a_report_repeats_the_call(tmp_path):
    phylobal.report("examples/radiation.nwk", tmp_path / "é.html", level=0.01)
    assert "phylobal.report(" in (tmp_path / "é.html").read_text()


def test_an_edited_plugin_is_loaded_again(tmp_path):
    for toll, value in [("a", 3), ("10*a", 30)]:
        (tmp_path / "x.index").write_text(f"format = 1\nid = x\nname = X\ntoll = {toll}\n")
        assert phylobal.compute("((a,b),c);", "x", plugins=tmp_path).loc[0, "x"] == value
