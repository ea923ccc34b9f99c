"""Importing this module gives PySpark's ``Column`` the method ``withFieldRenamed``. PySpark's own methods stay."""

from pyspark.sql import Column

from structwright._structs import with_field_renamed

if not hasattr(Column, "withFieldRenamed"):
    Column.withFieldRenamed = with_field_renamed  # type: ignore[attr-defined]
