"""The names that each release promised, from its folder of fixtures."""

import inspect
import pkgutil
from pathlib import Path

import pytest

import cleave

RELEASES = Path(__file__).parents[2] / "config-examples/src/test/releases"


@pytest.mark.parametrize("module", ["cleave", "cleave.ruptures"])
def test_no_name_is_public_without_being_promised(module):
    promised = " ".join(listed.read_text() for listed in RELEASES.glob("*/python.txt")).split()

    assert {name for name in dir(pkgutil.resolve_name(module)) if name[0] != "_"} <= {*promised, "ruptures"}


@pytest.mark.parametrize("listed", sorted(RELEASES.glob("*/python.txt")), ids=lambda path: path.parent.name)
def test_its_names_are_still_there(listed, steps):
    verdict = cleave.gate(steps, "rise", at=[40, 90])
    known = {
        "members": lambda owner: dir(pkgutil.resolve_name(owner)),
        "keywords": lambda owner: inspect.signature(pkgutil.resolve_name(owner)).parameters,
        "columns": lambda owner: getattr(verdict, owner).columns,
    }

    for kind, owner, *names in map(str.split, listed.read_text().splitlines()):
        assert set(names) <= set(known[kind](owner)), owner
