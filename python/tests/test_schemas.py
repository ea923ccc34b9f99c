import json

from pyspark.sql.types import ArrayType, IntegerType, StructField, StructType

import structwright as sw


def test_outline_takes_a_schema_a_dataframe_or_ddl(orders):
    assert json.loads(sw.outline(orders.select("id", "items").schema)) == {
        "id": "integer",
        "items (array)": [{"sku": "string", "qty": "integer"}],
    }
    assert sw.outline(orders) == sw.outline(orders.schema)
    assert sw.outline("`å\n\\` ARRAY<INT>", marks=False) == '{"å\\n\\\\":"[integer]"}'


def test_diff_lists_the_changes_and_gives_a_verdict(spark):
    found = sw.diff("id INT, gone STRING", after="id BIGINT, new INT NOT NULL")

    assert found.changes == (
        sw.Change("id", "type", "integer", "long", True),
        sw.Change("new", "added", "", "integer not null", False),
        sw.Change("gone", "removed", "string", "", True),
    )
    assert found
    assert not found.is_backward_compatible
    assert str(found).splitlines()[:2] == ["3 changes, not backward compatible", "~ id: integer -> long"]


def test_equal_schemas_have_a_false_diff(orders):
    same = sw.diff(orders, orders.schema)

    assert not same
    assert same.is_backward_compatible
    assert repr(same) == "No changes"


def test_for_table_returns_pysparks_own_struct_type(spark):
    def schema(contains_null):
        return StructType([StructField("xs", ArrayType(IntegerType(), contains_null), False, {"comment": "kept"})])

    assert sw.for_table(schema(False)) == schema(True)


def test_to_java_writes_a_record(spark):
    source = sw.to_java("id BIGINT NOT NULL", package="com.example", record="Order")

    assert "package com.example;" in source
    assert "publicrecordOrder(longid)" in "".join(source.split())
