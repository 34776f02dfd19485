"""The tests run against an installed package. clients/test installs one."""

import doctest
import os
from pathlib import Path

import pytest

os.environ["MPLBACKEND"] = "Agg"
CHECKOUT = Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session", autouse=True)
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Work in one folder, with the examples in it, so that one worker serves most tests."""
    path = tmp_path_factory.mktemp("work")
    (path / "examples").symlink_to(CHECKOUT / "examples")
    os.chdir(path)
    return path


@pytest.fixture(scope="session")
def checkout() -> Path:
    return CHECKOUT


@pytest.fixture
def examples() -> doctest.DocTestRunner:
    return doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
