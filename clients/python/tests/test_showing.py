"""Printing, notebooks and plots."""

import pickle
from pathlib import Path

import pandas
import pytest
from matplotlib import pyplot

import phylobal

COMB = "(((((((((a,b),c),d),e),f),g),h),i),$j$);"


@pytest.fixture
def lopsided():
    yield phylobal.test(COMB, "recommended", quiet=True)
    pyplot.close("all")


def test_the_finding_is_given_for_all_its_rows_and_no_others(lopsided):
    for whole in (lopsided, lopsided[::-1], lopsided.copy(), pickle.loads(pickle.dumps(lopsided))):
        assert "more lopsided" in repr(whole)
    both = pandas.concat([lopsided, phylobal.test("((a,b),(c,d));", "recommended", quiet=True)])
    for changed in (lopsided[lopsided["index"] == "sackin"], both, both[2:]):
        assert "p_holm" in repr(changed)
        assert "more lopsided" not in repr(changed) and "log10_p" not in repr(changed)


def test_a_choice_of_columns_prints_as_pandas_does(lopsided):
    assert repr(lopsided[["p", "z"]]) == repr(pandas.DataFrame(lopsided)[["p", "z"]])
    assert repr(lopsided.isna()) == repr(pandas.DataFrame(lopsided).isna())
    assert "mine" in repr(lopsided.assign(mine=[1.5, 2.5]))


def test_a_name_stays_text_in_a_terminal_and_in_a_notebook():
    table = phylobal.compute({"\x1b[2J": COMB, "<b>": COMB})
    assert "\x1b" not in repr(table)
    assert "&lt;b&gt;" in table._repr_html_()


def test_a_report_with_no_file_shows_itself():
    report = phylobal.report(COMB, quiet=True)
    assert "<svg" in report.html
    assert "&lt;svg" in report._repr_html_()


def texts(figure):
    figure.canvas.draw()
    return " ".join(text.get_text() for text in figure.findobj(pyplot.Text))


def test_a_test_clades_a_fit_and_a_comparison_are_drawn(lopsided):
    assert len(lopsided.plot().axes) == 2
    assert "sackin" in texts(lopsided[:1].plot())
    assert "sackin" not in texts(lopsided[1:].plot())
    assert r"\$j\$" in texts(phylobal.clades(COMB, quiet=True).plot())
    assert "uniform" in texts(phylobal.fit(COMB, quiet=True).plot())
    trees = phylobal.simulate(20, count=10, seed=1)
    groups = {"tumour": trees[:5], "_normal": trees[5:]}
    figure = phylobal.compare(groups, quiet=True).plot(title="Mine")
    assert "_normal" in texts(figure) and "Mine" in texts(figure)
    assert figure.axes[0].get_xlim()[0] > 10


def test_pandas_own_plots_stay(lopsided):
    assert lopsided.plot.scatter("z", "p").get_xlabel() == "z"
    assert lopsided.plot(x="z", y="p").get_xlabel() == "z"


def test_a_tree_that_has_changed_is_not_drawn_for_the_old_one():
    Path("changing.nwk").write_text(COMB)
    table = phylobal.test("changing.nwk", quiet=True)
    Path("changing.nwk").write_text("((a,b),(c,(d,e)));")
    with pytest.raises(phylobal.UsageError, match="have changed"):
        table.plot()
