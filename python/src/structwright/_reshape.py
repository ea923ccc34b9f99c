"""Changes the shape of any DataFrame. Each function takes it first, so each works in ``df.transform``."""

from collections.abc import Sequence

from pyspark.sql import DataFrame

from structwright import _arguments, _jvm
from structwright._arguments import SchemaLike, flag, frame, text, texts, whole_number

_LARGEST_JAVA_INT = 2**31 - 1


def flatten(
    df: DataFrame,
    *,
    separator: str = "__",
    max_depth: int | None = None,
    explode_arrays: bool = False,
    explode_maps: bool = False,
    level_order: bool = False,
    safe_names: bool = False,
) -> DataFrame:
    """Replaces each struct by its fields, at any depth, named as in ``customer__address__city``.

    :param separator: the text between a struct's name and its field's
    :param max_depth: the most levels to open; with 1, ``a.b.c`` gives the struct ``a__b``
    :param explode_arrays: gives one row for each element, and one with null for a null or empty array
    :param explode_maps: does the same for maps; ``m`` gives ``m__key`` and ``m__value``
    :param level_order: puts shallow columns first
    :param safe_names: replaces ``.``, ``$``, ``-`` and ``+`` in the names, and removes spaces
    """
    rows = frame(df)
    options = _jvm.invoke(_jvm.static("reshape.FlattenOptions.defaults").separator, text(separator, "separator"))
    if max_depth is not None:
        options = options.maxDepth(min(whole_number(max_depth, "max_depth", 0), _LARGEST_JAVA_INT))
    if flag(explode_arrays, "explode_arrays"):
        options = options.explodeArrays()
    if flag(explode_maps, "explode_maps"):
        options = options.explodeMaps()
    if flag(level_order, "level_order"):
        options = options.levelOrder()
    if flag(safe_names, "safe_names"):
        options = options.safeNames()
    return reshaped(df, "flatten", rows, options)


def unflatten(df: DataFrame, *, separator: str = "__") -> DataFrame:
    """Gathers columns into structs by the parts of their names. A struct is null where all its columns are."""
    return reshaped(df, "unflatten", frame(df), text(separator, "separator"))


def explode(df: DataFrame, path: str) -> DataFrame:
    """Gives one row for each element of the array or map at ``path``. Rows in which it is null or empty are dropped."""
    return reshaped(df, "explode", frame(df), text(path, "path"))


def explode_outer(df: DataFrame, path: str) -> DataFrame:
    """Like :func:`explode`, but a null or empty array or map gives one row, with null."""
    return reshaped(df, "explodeOuter", frame(df), text(path, "path"))


def unnest(df: DataFrame, path: str) -> DataFrame:
    """Replaces the struct at ``path`` by its fields. An array or a map is exploded first, as by :func:`explode`."""
    return reshaped(df, "unnest", frame(df), text(path, "path"))


def unnest_outer(df: DataFrame, path: str) -> DataFrame:
    """Like :func:`unnest`, but a null or empty array or map gives one row, with nulls."""
    return reshaped(df, "unnestOuter", frame(df), text(path, "path"))


def nest(df: DataFrame, name: str, *columns: str | Sequence[str]) -> DataFrame:
    """Moves top-level columns into one struct, which is placed last and is never null."""
    return reshaped(df, "nest", frame(df), text(name, "name"), texts(columns, "Each column's name"))


def conform(df: DataFrame, schema: SchemaLike) -> DataFrame:
    """Gives the rows exactly ``schema``, binding fields by name at every depth.

    Extra fields are left out, absent nullable ones are null, and types widen where that is safe. All else is refused.
    """
    return reshaped(df, "conform", frame(df), _arguments.schema(schema, "schema"))


def reshaped(df: DataFrame, method: str, *arguments: object) -> DataFrame:
    """Returns the result of a method of ``Reshape``, in the session of ``df``."""
    return DataFrame(_jvm.static(f"reshape.Reshape.{method}", *arguments), df.sparkSession)
