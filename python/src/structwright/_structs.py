"""Edits of one struct column. They need no schema, so they also work inside ``F.transform``."""

from collections.abc import Sequence

from pyspark.sql import Column

from structwright import _jvm
from structwright._arguments import ColumnOrName, column, text, texts


def with_field(struct: ColumnOrName, name: str, value: ColumnOrName) -> Column:
    """Returns ``struct`` with a field replaced in its place, or added last.

    ``name`` is taken as it is, not as a path. A null struct stays null, and order, metadata and nullability are kept.
    """
    return _edit("withField", column(struct, "struct"), text(name, "name"), column(value, "value", name))


def with_field_renamed(struct: ColumnOrName, existing: str, new: str) -> Column:
    """Returns ``struct`` with a field renamed in its place. An absent field is no error."""
    return _edit("withFieldRenamed", column(struct, "struct"), text(existing, "existing"), text(new, "new", existing))


def drop_fields(struct: ColumnOrName, *names: str | Sequence[str]) -> Column:
    """Returns ``struct`` without these fields, which may leave it empty. An absent field is no error."""
    return _edit("dropFields", column(struct, "struct"), texts(names, "Each name"))


def add_struct_field(struct_path: str, name: str, value: ColumnOrName) -> Column:
    """Replaces or adds a field of the struct at ``struct_path``, at any depth.

    Returns the top-level column that the path starts at, under its own name.
    """
    path = text(struct_path, "struct_path")
    return _edit("addStructField", path, text(name, "name", path), column(value, "value", path))


def _edit(method: str, *arguments: object) -> Column:
    return Column(_jvm.static(f"edit.Structs.{method}", *arguments))
