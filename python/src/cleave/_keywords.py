"""Spells keywords as the command's flags. Java declares them, and checks their values."""

import datetime
import difflib
import functools
import inspect
import keyword
import numbers
import os
import re
import textwrap
import zoneinfo
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from . import _java
from ._jvm import java, path, spelled

Flags = dict[str, list[str]]
F = TypeVar("F", bound=Callable[..., Any])

_FILES = ("candidate", "accepted")
_TIMES = ("at", "since")
_ONE_COLUMN = ("time", "label", "weights", "trials")
# The flags that mean nothing here, and ruptures' keywords, whose nearest in spelling would mislead.
_INSTEAD = {
    "format": "use to_json() on the result, or name a file in json=, csv= or markdown=",
    "threads": "put -XX:ActiveProcessorCount=N in JAVA_OPTS before the first call",
    "n_bkps": "give changes=, or k= for the number of segments",
    "pen": "the price of a change is change_cost=",
    "model": "name it in penalty=",
    "min_size": "give min_length=",
}
# A flag, or a key of several words. What is quoted or part of a path is the caller's own text.
_OPTION = re.compile(
    r"(?<!\w)'[^']*'|(?<![^\s(])(?:--?(?P<flag>[a-z][a-z-]*)|(?P<key>[a-z]+(?:-[a-z]+)+))(?!\.?[\w/-])"
)
_LOCAL_TIME = re.compile(r"\d{4}-\d\d(-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?)?)?")


@functools.cache
def _declared(jars: tuple[str, ...]) -> tuple[list[str], set[str]]:
    """The keywords, and the flags among them that name a file."""
    declared = java("dev.cleave.python.Keywords")(*map(path, jars))
    return [str(flag).replace("-", "_") for flag in declared.all()], {*_FILES, *map(str, declared.ofOutputs())}


def flags(keywords: Mapping[str, Any], jars: tuple[str, ...]) -> Flags:
    """Gives each flag its texts. None leaves it out."""
    known, files = _declared(jars)
    found = {}
    for name, value in keywords.items():
        if name in _INSTEAD:
            raise TypeError(f"unknown keyword {name!r}; {_INSTEAD[name]}")
        if name not in known:
            close = difflib.get_close_matches(name, known, 1)
            remedy = f"did you mean {close[0]!r}?" if close else "help(cleave.segment) lists them"
            raise TypeError(f"unknown keyword {name!r}; {remedy}")
        flag = name.replace("_", "-")
        texts = _texts(name, value)
        if texts:
            found[flag] = list(map(spelled, texts)) if flag in files else texts
    return found


def in_zone(given: Flags, zone: Any) -> Flags:
    """Reads a time without a zone in that of the data, as pandas does."""
    if zone is None:
        return given
    zone = zoneinfo.ZoneInfo(zone) if isinstance(zone, str) else zone

    def placed(text: str) -> str:
        if not _LOCAL_TIME.fullmatch(text):
            return text
        time = np.datetime64(text, "us").item()
        # The zones of pytz know their offset only by this method.
        return str(zone.localize(time) if hasattr(zone, "localize") else time.replace(tzinfo=zone))

    return given | {flag: list(map(placed, given[flag])) for flag in _TIMES if flag in given}


def settings(given: Flags) -> Any:
    """Makes Java's Settings."""
    made = java("dev.cleave.library.Settings").NONE
    for flag, texts in given.items():
        made = made.with_(flag, *texts)
    return made


@functools.cache
def _helps() -> dict[str, str]:
    """The help of each keyword, as the build listed it."""
    listed = _java.lib() / "options.tsv"
    lines = listed.read_text("utf-8").splitlines() if listed.is_file() else []
    pairs = (line.split("\t") for line in lines)
    return {flag.replace("-", "_"): text for flag, text in pairs if flag not in _INSTEAD}


def reworded(message: str) -> str:
    """Names keywords where Java names flags."""

    def word(found: re.Match[str]) -> str:
        name = (found["flag"] or found["key"] or "").replace("-", "_")
        return f"`{name}`" if name in _helps() else found[0]

    return _OPTION.sub(word, message)


def documented(function: F) -> F:
    """Adds the flags to a function's signature and help."""
    helps = _helps()
    signature = inspect.signature(function)
    *named, rest = signature.parameters.values()
    more = [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None)
        for name in helps
        if name not in signature.parameters and not keyword.iskeyword(name)
    ]
    function.__signature__ = signature.replace(parameters=[*named, *more, rest])  # type: ignore[attr-defined]
    lines = (f"    {name}: {reworded(text)}" for name, text in helps.items())
    entries = (textwrap.fill(line, 100, subsequent_indent=" " * 8) for line in lines)
    function.__doc__ = "\n".join([inspect.getdoc(function) or "", "", "Options:", *entries])
    return function


def _texts(name: str, value: Any) -> list[str]:
    if value is None:
        return []
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value[()]
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        return [_text(name, value)]
    if name in _ONE_COLUMN:
        raise TypeError(f"{name} takes a column's name, found {type(value).__name__}: make it a column of the data")
    if name in _FILES:
        raise TypeError(f"{name} takes a path, found {type(value).__name__}: write it to a file")
    if isinstance(value, Mapping):
        return [
            f"{str(key).replace('_', '-') if name.endswith('_option') else key}={_text(name, part)}"
            for key, part in value.items()
        ]
    texts = [_text(name, part) for part in value]
    return ["..".join(texts)] if name == "change_cost" and isinstance(value, Collection) and len(texts) == 2 else texts


def _text(name: str, value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, datetime.timedelta | np.timedelta64):
        seconds = f"{np.timedelta64(value) / np.timedelta64(1, 's'):.15g}"
        return seconds if name == "time_limit" else seconds + "s"
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, np.floating):
        return repr(float(value))
    if isinstance(value, str | numbers.Number | datetime.date | np.datetime64):
        return str(value)
    if hasattr(value, "start_time"):
        return str(value.start_time)
    remedy = ": wrap a cost of your own in cleave.Penalty" if name == "penalty" else ""
    raise TypeError(f"{name} takes texts, numbers or times, found {type(value).__name__}{remedy}")
