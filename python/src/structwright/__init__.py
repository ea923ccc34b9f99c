"""Exact edits, reshaping and schema tools for PySpark's nested columns.

Every function only plans. The work is done by Structwright's jars inside Spark's JVM, so no row passes through Python::

    import structwright as sw

    spark = sw.configure(SparkSession.builder).getOrCreate()
    flat = sw.flatten(sw.Edits(df).modify("items.sku", F.upper).apply())
"""

from importlib.util import find_spec as _find_spec

if _find_spec("pyspark") is None:
    raise ModuleNotFoundError(
        "structwright needs PySpark 3.5 or 4, which it does not install. "
        "Run pip install pyspark, or start the program with spark-submit.",
        name="pyspark",
    )

from structwright._edits import Edits
from structwright._errors import ArgumentError, StructwrightError
from structwright._fields import Field, Place
from structwright._jars import VERSION as __version__
from structwright._jars import jars
from structwright._reshape import conform, explode, explode_outer, flatten, nest, unflatten, unnest, unnest_outer
from structwright._schemas import Change, SchemaDiff, diff, for_table, outline, to_java
from structwright._select import Selector, contains, ends_with, everything, matches, select, starts_with
from structwright._session import configure
from structwright._structs import add_struct_field, drop_fields, with_field, with_field_renamed
from structwright._view import SchemaView, view

__all__ = [
    "ArgumentError",
    "Change",
    "Edits",
    "Field",
    "Place",
    "SchemaDiff",
    "SchemaView",
    "Selector",
    "StructwrightError",
    "__version__",
    "add_struct_field",
    "configure",
    "conform",
    "contains",
    "diff",
    "drop_fields",
    "ends_with",
    "everything",
    "explode",
    "explode_outer",
    "flatten",
    "for_table",
    "jars",
    "matches",
    "nest",
    "outline",
    "select",
    "starts_with",
    "to_java",
    "unflatten",
    "unnest",
    "unnest_outer",
    "view",
    "with_field",
    "with_field_renamed",
]
