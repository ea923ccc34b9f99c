"""Any number of changes to a DataFrame, as one projection."""

import copy
import json
from collections.abc import Callable, Sequence

from pyspark.sql import Column, DataFrame

from structwright import _jvm
from structwright._arguments import ColumnOrName, column, frame, function, is_method_of_column, text, texts
from structwright._fields import Field, Place, chosen, visited
from structwright._jvm import JavaObject

_RESULT = "The function's result"


class Edits:
    """Any number of changes to a DataFrame, at any depth, as one projection::

        sw.Edits(df).with_field("a.b.d", F.lit(4)).modify("items.sku", F.upper).drop("a.x").apply()

    A path is ``a.b.c``, with backticks as in Spark. It passes through arrays by itself. ``scores[]`` is every element,
    ``items[0]`` one element, ``tags{}`` every value of a map, ``tags{key}`` every key, and a name after a map is that
    key.

    Edits apply in order, and a function sees the earlier ones. Null parents stay null, and field order, metadata and
    nullability are kept. Each call returns a new ``Edits``, and none starts a job. A function is called
    by the method that takes it, and never sees a row.
    """

    def __init__(self, df: DataFrame) -> None:
        self._edits = _jvm.static("edit.Edits.of", frame(df))
        self._session = df.sparkSession

    def with_field(self, path: str, value: ColumnOrName | Callable[[Column], ColumnOrName]) -> "Edits":
        """Replaces a field in its place, or adds it last. A map's key is replaced or added likewise.

        A column reads the input row, as in ``select``. A function gets the struct that holds the field, or at the top
        level the row as a struct, with the earlier edits made.
        """
        return self._then("withField", text(path, "path"), _value(value, path))

    def modify(self, path: str, change: Callable[[Column], ColumnOrName]) -> "Edits":
        """Replaces a field, an element, or a map's key or value with a function of it, also where it is null."""
        return self._then("modify", text(path, "path"), _java_function(change, "change", path))

    def create_field(self, path: str, value: ColumnOrName) -> "Edits":
        """Like :meth:`with_field`, but it adds absent parents, and makes null ones a struct of nulls."""
        return self._then("createField", text(path, "path"), column(value, "value", path))

    def compute(self, path: str, value: Callable[[Place], ColumnOrName]) -> "Edits":
        """Like :meth:`with_field`, with a value made from fields at any level.

        For ``items.share``, it may be ``lambda at: at.field("items.price") / at.field("total")``.
        """
        place = Place(text(path, "path"))
        result = column(function(value, "value", path)(place), _RESULT, path)
        return self._then("compute", path, _jvm.bridge("computation", place._close(), result))

    def unnest(self, path: str) -> "Edits":
        """Puts a struct's fields in its place, also inside arrays and maps. They are null where it was."""
        return self._then("unnest", text(path, "path"))

    def rename(self, path: str, name: str) -> "Edits":
        """Renames a field in its place. ``name`` is taken as it is, and not as a path."""
        return self._then("rename", text(path, "path"), text(name, "name", path))

    def drop(self, *paths: str | Sequence[str]) -> "Edits":
        """Removes fields, or a map's entries."""
        return self._then("drop", texts(paths, "Each path"))

    def modify_all(self, which: Callable[[Field], object], change: Callable[[Column], ColumnOrName]) -> "Edits":
        """Modifies every field that passes a test, at any depth, and calls ``change`` once for each.

        It visits parents first, and does not enter what it has modified. It also visits the elements and map values
        that are no struct, array or map.
        """
        function(change, "change")
        edits = self
        for path in chosen(visited(self._edits, with_items=True), function(which, "which")):
            edits = edits.modify(path, change)
        return edits

    def rename_all(self, name: Callable[[Field], str]) -> "Edits":
        """Renames every field at any depth, all at once. ``name`` returns ``field.name`` to keep one."""
        function(name, "name")
        fields = visited(self._edits, with_items=False)
        names = {field.path: text(name(field), _RESULT, field.path) for field in fields}
        return self._then("renameAll", _jvm.bridge("names", json.dumps(names)))

    def drop_all(self, which: Callable[[Field], object]) -> "Edits":
        """Removes every field that passes a test, at any depth. It does not enter what it has dropped."""
        return self.drop(*chosen(visited(self._edits, with_items=False), function(which, "which")))

    def apply(self) -> DataFrame:
        """Returns the rows with every edit made. An unknown path, or a new name that is taken, is refused here."""
        return DataFrame(_jvm.invoke(self._edits.apply), self._session)

    def _then(self, method: str, *arguments: object) -> "Edits":
        longer = copy.copy(self)
        longer._edits = _jvm.invoke(getattr(self._edits, method), *arguments)
        return longer


def _value(value: ColumnOrName | Callable[[Column], ColumnOrName], path: str) -> JavaObject:
    if callable(value) and not is_method_of_column(value):
        return _java_function(value, "value", path)
    return column(value, "value", path)


def _java_function(given: Callable[[Column], ColumnOrName], what: str, path: str = "") -> JavaObject:
    """Calls the user's function here, outside any Java call, so that what it raises arrives as itself."""
    function(given, what, path)
    placeholder = _jvm.bridge("placeholder")
    result = column(given(Column(placeholder)), _RESULT, path)
    return _jvm.bridge("function", placeholder, result)
