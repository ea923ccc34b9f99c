"""What the functions of the bulk edits and of ``compute`` are called with."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from pyspark.sql import Column
from pyspark.sql.types import DataType, StructField

from structwright import _jvm
from structwright._arguments import text, wrong
from structwright._errors import StructwrightError
from structwright._jvm import JavaObject


@dataclass(frozen=True)
class Field:
    """A field after the edits before a call, and before those of the call itself.

    An array's elements and a map's values have the name and the metadata of the field that holds them.
    """

    path: str
    """The path that leads to it in any other edit, such as ``items.sku`` or ``scores[]``."""
    name: str
    type: DataType
    nullable: bool
    metadata: dict[str, Any]


class Place:
    """Where ``Edits.compute`` puts a value: in one row, and in one item of each array or map."""

    def __init__(self, target: str) -> None:
        self._target = target
        self._placeholders: dict[str, JavaObject] = {}
        self._is_open = True

    def field(self, path: str) -> Column:
        """Returns the field at a path from the top of the row, after the earlier edits.

        Where the path passes through an array or a map on the way to the target, it stays in the target's item.
        """
        text(path, "path")
        if not self._is_open:
            raise StructwrightError(
                f"The function that computes {self._target} has returned, so it cannot read {path}. "
                "Call field inside that function.",
                self._target,
            )
        if path not in self._placeholders:
            self._placeholders[path] = _jvm.bridge("placeholder")
        return Column(self._placeholders[path])

    def _close(self) -> dict[str, JavaObject]:
        self._is_open = False
        return self._placeholders


def visited(edits: JavaObject, *, with_items: bool) -> Iterator[Field]:
    """Yields what a bulk edit would visit after ``edits``, parents first."""
    for path, described in json.loads(_jvm.bridge("visited", edits, with_items)):
        (field,) = map(StructField.fromJson, described["fields"])
        yield Field(path, field.name, field.dataType, field.nullable, field.metadata)


def chosen(fields: Iterator[Field], which: Callable[[Field], object]) -> Iterator[str]:
    """Yields the path of each field that passes. The fields inside it are not tested."""
    inside: tuple[str, ...] = ()
    for field in fields:
        if field.path.startswith(inside):
            continue
        answer = which(field)
        if isinstance(answer, Column):
            raise wrong(
                answer, "The test's result", "True or False", field.path, "It tests a field, and not its values."
            )
        if answer:
            inside = tuple(field.path + step for step in ".[{")
            yield field.path
