"""The package against the command line, and against what the manual shows."""

import csv
import doctest
import inspect
import json
import re
import subprocess
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pandas
import pytest

import phylobal

CALLS = json.loads((Path(__file__).resolve().parents[2] / "agreement.json").read_text())


def command_line(checkout, *words):
    run = subprocess.run([checkout / "phylobal", *words], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return run.stdout


def as_words(arguments):
    for name, value in arguments.items():
        if name == "trees":
            yield from value if isinstance(value, list) else [value]
            continue
        yield "--" + name.replace("_", "-")
        if value is not True:
            yield ",".join(map(str, value)) if isinstance(value, list) else str(value)


def same(ours, text):
    if pandas.isna(ours):
        return text == "NA"
    if isinstance(ours, (bool, str)):
        return text == (str(ours).lower() if isinstance(ours, bool) else ours)
    if isinstance(ours, Fraction):
        return str(ours) == text
    return ours == (float(text) if isinstance(ours, float) else Decimal(text))


@pytest.mark.parametrize("call", CALLS, ids=lambda call: "-".join(call))
def test_every_cell_is_the_command_lines(checkout, call):
    arguments = dict(call)
    command = arguments.pop("command")
    table = getattr(phylobal, command)(quiet=True, **arguments)
    output = command_line(checkout, command, *as_words(arguments))
    header, *rows = csv.reader(output.splitlines(), delimiter="\t")
    assert list(table.columns) in (header, [*header, "source"])
    assert len(table) == len(rows) > 0
    for place, name in enumerate(header):
        for ours, row in zip(table[name].astype(object), rows):
            # A note names arguments here, and flags there.
            assert same(ours, row[place]) or (name == "note" and "--" in row[place]), name


@pytest.mark.parametrize("name", phylobal._functions.__all__)
def test_arguments_are_the_options_and_each_is_in_the_help(checkout, name):
    function = getattr(phylobal, name)
    usage = command_line(checkout, *name.split("_"), "--help")
    options = {flag.replace("-", "_") for flag in re.findall(r"(?m)^ .{,5}--([a-z-]+)", usage)}
    arguments = set(inspect.signature(function).parameters)
    assert arguments - {"trees", "id", "file", "output"} == options - {"help", "format", "output"}
    assert all(f"\n{argument}\n" in inspect.getdoc(function) for argument in arguments)


def test_the_versions_agree(checkout):
    assert command_line(checkout, "--version").split() == ["phylobal", phylobal.__version__]
    assert f"Version: {phylobal.__version__}\n" in (checkout / "clients/r/DESCRIPTION").read_text()


@pytest.mark.parametrize("module", [phylobal, phylobal._functions])
def test_the_help_shows_what_happens(examples, module):
    results = [examples.run(test) for test in doctest.DocTestFinder().find(module, globs={})]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0


@pytest.mark.parametrize("page", ["README.md", "docs/r-and-python.md", "docs/study-in-python.md"])
def test_the_manual_shows_what_happens(checkout, examples, page):
    blocks = re.findall(r"(?s)```pycon\n(.*?)```", (checkout / page).read_text())
    result = examples.run(doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0))
    assert result.attempted > 0
    assert result.failed == 0


@pytest.mark.parametrize(
    "command, file",
    [("test", "radiation"), ("test", "unrooted"), ("fit", "radiation"), ("clades", "radiation")],
)
def test_a_result_prints_as_the_command_line_does(checkout, command, file):
    path = f"examples/{file}.nwk"
    theirs = command_line(checkout, command, path, "--format", "table")
    assert repr(getattr(phylobal, command)(path, quiet=True)) + "\n" == theirs
