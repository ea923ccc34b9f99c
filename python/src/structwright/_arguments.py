"""Checks arguments before they cross to the JVM, where a wrong type would only give "method does not exist"."""

import inspect
import reprlib
from collections.abc import Sequence
from typing import TypeAlias, TypeVar

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as F
from pyspark.sql.types import StructType

from structwright import _jvm
from structwright._errors import ArgumentError, on_connect
from structwright._jvm import JavaObject

ColumnOrName: TypeAlias = Column | str
SchemaLike: TypeAlias = StructType | DataFrame | str

T = TypeVar("T")


def wrong(value: object, what: str, wanted: str, path: str = "", remedy: str = "") -> ArgumentError:
    """Returns the refusal of ``value``, which was given as ``what``."""
    found = type(value).__name__
    if value is None:
        found = "None"
    elif isinstance(value, str | int | float | bytes):
        found = f"the {found} {reprlib.repr(value)}"
    elif is_method_of_column(value):
        found, remedy = "a method of Column", 'To read a field that has a method\'s name, write struct["name"].'
    place = f" for {path}" if path else ""
    return ArgumentError(f"{what}{place} must be {wanted}, not {found}. {remedy}".rstrip(), path)


def is_method_of_column(value: object) -> bool:
    """Spots ``customer.name``, which PySpark takes for a method of the column, and not for a field."""
    return inspect.ismethod(value) and isinstance(value.__self__, Column)


def text(value: object, what: str, path: str = "") -> str:
    if not isinstance(value, str):
        raise wrong(value, what, "a str", path)
    return value


def flag(value: object, what: str) -> bool:
    if not isinstance(value, bool):
        raise wrong(value, what, "True or False")
    return value


def whole_number(value: object, what: str, least: int) -> int:
    if not isinstance(value, int) or isinstance(value, bool) or value < least:
        raise wrong(value, what, f"an int of at least {least}")
    return value


def function(value: T, what: str, path: str = "") -> T:
    if not callable(value):
        raise wrong(value, what, "a function", path)
    return value


def several(values: Sequence[object]) -> Sequence[object]:
    """Lets one list stand for all the arguments, as PySpark's ``select`` does."""
    return values[0] if len(values) == 1 and isinstance(values[0], list | tuple) else values


def texts(values: Sequence[object], what: str) -> JavaObject:
    return _jvm.strings([text(value, what) for value in several(values)])


def column(value: object, what: str, path: str = "") -> JavaObject:
    """Returns the Java column for a ``Column`` or a column's name."""
    _refuse_connect(value)
    if not isinstance(value, Column | str):
        raise wrong(value, what, "a Column or a column's name", path, "For a constant, use F.lit.")
    _jvm.ready()
    return (F.col(value) if isinstance(value, str) else value)._jc


def frame(value: object) -> JavaObject:
    """Returns the Java Dataset behind a ``DataFrame``."""
    _refuse_connect(value)
    if not isinstance(value, DataFrame):
        raise wrong(value, "df", "a PySpark DataFrame")
    return value._jdf


def schema(value: object, what: str) -> JavaObject:
    """Returns the Java schema for a ``StructType``, a ``DataFrame`` or DDL text."""
    _refuse_connect(value)
    if isinstance(value, DataFrame):
        return frame(value).schema()
    if isinstance(value, StructType):
        return _jvm.bridge("schemaOfJson", value.json())
    if isinstance(value, str):
        return _jvm.bridge("schemaOfDdl", value)
    raise wrong(value, what, "a StructType, a DataFrame or DDL text")


def _refuse_connect(value: object) -> None:
    if type(value).__module__.startswith("pyspark.sql.connect."):
        raise on_connect()
