"""Selects nested fields as top-level columns, by path or by a pattern of names."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from pyspark.sql import DataFrame

from structwright import _jvm
from structwright._arguments import flag, frame, several, text, texts, wrong
from structwright._reshape import reshaped


@dataclass(frozen=True)
class Selector:
    """Several fields for :func:`select`. It comes from :func:`everything`, :func:`starts_with` and their kin."""

    _method: str
    _arguments: tuple[str, ...]


def select(
    df: DataFrame,
    *fields: str | Selector | Sequence[str | Selector],
    aliases: Sequence[str] | None = None,
    full_names: bool = False,
    keep_parents: bool = False,
) -> DataFrame:
    """Returns nested fields as top-level columns, each under its last name. Where those clash, ``x.y`` is ``x_y``.

    :param fields: paths and selectors; a path through an array gives an array
    :param aliases: one name for each resulting column
    :param full_names: names every column by its whole path
    :param keep_parents: keeps a field although one inside it is selected too
    """
    rows = frame(df)
    selection = _jvm.static("reshape.Selection.of", _jvm.strings([]))
    for are_paths, group in groupby(several(fields), lambda field: isinstance(field, str)):
        if are_paths:
            selection = _jvm.invoke(getattr(selection, "and"), texts(list(group), "Each path"))
            continue
        for selector in group:
            if not isinstance(selector, Selector):
                raise wrong(selector, "Each field", "a path, or a selector such as sw.everything()")
            selection = _jvm.invoke(getattr(selection, selector._method), *selector._arguments)
    if aliases is not None:
        if not isinstance(aliases, list | tuple):
            raise wrong(aliases, "aliases", "a list of names")
        selection = _jvm.invoke(selection.aliases, texts([aliases], "Each alias"))
    if flag(full_names, "full_names"):
        selection = selection.fullNames()
    if flag(keep_parents, "keep_parents"):
        selection = selection.keepParents()
    return reshaped(df, "select", rows, selection)


def everything(*, within: str | None = None) -> Selector:
    """Selects every column, or every field of the struct or array of structs at ``within``."""
    return _selector("everything", within)


def starts_with(prefix: str, *, within: str | None = None) -> Selector:
    """Selects the columns, or the fields of ``within``, whose names start with ``prefix``."""
    return _selector("startsWith", within, text(prefix, "prefix"))


def ends_with(suffix: str, *, within: str | None = None) -> Selector:
    """Selects the columns, or the fields of ``within``, whose names end with ``suffix``."""
    return _selector("endsWith", within, text(suffix, "suffix"))


def contains(part: str, *, within: str | None = None) -> Selector:
    """Selects the columns, or the fields of ``within``, whose names contain ``part``."""
    return _selector("contains", within, text(part, "part"))


def matches(regex: str, *, within: str | None = None) -> Selector:
    """Selects the columns, or the fields of ``within``, in whose names ``regex`` finds a match.

    The syntax is Java's, as for Spark's ``rlike``.
    """
    return _selector("matches", within, text(regex, "regex"))


def _selector(method: str, within: str | None, *arguments: str) -> Selector:
    return Selector(method, arguments if within is None else (text(within, "within"), *arguments))
