"""Shows and compares schemas. Each function takes a ``StructType``, a ``DataFrame`` or DDL text."""

import json
from dataclasses import dataclass, field
from typing import Literal

from pyspark.sql.types import StructType

from structwright import _arguments, _jvm
from structwright._arguments import SchemaLike, flag, text


@dataclass(frozen=True)
class Change:
    """One difference between two schemas. ``before`` and ``after`` are text for people."""

    path: str
    kind: Literal["added", "removed", "renamed", "type", "nullability", "metadata", "order"]
    before: str
    after: str
    backward_compatible: bool


@dataclass(frozen=True, repr=False)
class SchemaDiff:
    """The differences between two schemas. It is true if there are any, and prints as one line for each."""

    changes: tuple[Change, ...]
    is_backward_compatible: bool
    """Whether data written as the old schema reads as the new one."""
    _report: str = field(compare=False)

    def __bool__(self) -> bool:
        return bool(self.changes)

    def __repr__(self) -> str:
        return self._report


def outline(schema: SchemaLike, *, marks: bool = True) -> str:
    """Returns the names and types as one line of JSON, in the shape of the data.

    :param marks: whether ``(array)``, ``(struct)`` and ``(map)`` follow the names
    """
    return str(_jvm.static("schema.Schemas.outline", _arguments.schema(schema, "schema"), flag(marks, "marks")))


def diff(before: SchemaLike, after: SchemaLike) -> SchemaDiff:
    """Returns what changed between two schemas. Fields are paired by name, as ``spark.sql.caseSensitive`` says."""
    found = _jvm.static("schema.Schemas.diff", _arguments.schema(before, "before"), _arguments.schema(after, "after"))
    changes = tuple(Change(*row) for row in json.loads(_jvm.bridge("changes", found)))
    return SchemaDiff(changes, found.isBackwardCompatible(), found.toString())


def for_table(schema: SchemaLike) -> StructType:
    """Returns the nearest schema that Delta, Iceberg and Hive accept in ``CREATE TABLE``."""
    nearest = _jvm.static("schema.Schemas.forTable", _arguments.schema(schema, "schema"))
    return StructType.fromJson(json.loads(nearest.json()))


def to_java(schema: SchemaLike, package: str, record: str) -> str:
    """Returns the source of a Java record that has this schema. An empty ``package`` is the unnamed one."""
    given = _arguments.schema(schema, "schema")
    return str(_jvm.static("schema.Schemas.toJava", given, text(package, "package"), text(record, "record")))
