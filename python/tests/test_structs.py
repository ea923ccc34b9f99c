import importlib

from pyspark.sql import Column
from pyspark.sql import functions as F
from support import rows, values

import structwright as sw


def test_each_function_edits_a_struct_and_leaves_a_null_one_null(orders):
    edited = orders.select(
        sw.with_field(F.col("customer"), "vip", F.lit(True)).alias("added"),
        sw.with_field("customer", "name", "id").alias("replaced"),
        sw.with_field_renamed("customer", existing="name", new="a.b").alias("renamed"),
        sw.drop_fields("customer", "address", "absent").alias("dropped"),
        sw.drop_fields(orders.customer, ["name", "address"]).alias("empty"),
        sw.add_struct_field("customer.address", "zip", F.lit("0150")),
    )

    oslo = {"city": "Oslo"}
    first, second = rows(edited)
    assert first == {
        "added": {"name": "Ada", "address": oslo, "vip": True},
        "replaced": {"name": 1, "address": oslo},
        "renamed": {"a.b": "Ada", "address": oslo},
        "dropped": {"name": "Ada"},
        "empty": {},
        "customer": {"name": "Ada", "address": {"city": "Oslo", "zip": "0150"}},
    }
    assert set(second.values()) == {None}
    assert edited.schema["renamed"].dataType["a.b"].metadata == {"comment": "In full"}


def test_the_functions_work_inside_transform(orders):
    doubled = F.transform("items", lambda item: sw.drop_fields(sw.with_field(item, "qty", item.qty * 2), "sku"))

    assert values(orders.withColumn("items", doubled), "items") == [[{"qty": 4}, {"qty": 2}], []]


def test_importing_columns_adds_one_method_and_keeps_pysparks_own(orders):
    before = dict(vars(Column))
    importlib.import_module("structwright.columns")

    renamed = orders.select(F.col("customer").withFieldRenamed("name", "who").dropFields("address").alias("c"))

    assert values(renamed, "c") == [{"who": "Ada"}, None]
    assert {name for name, member in vars(Column).items() if before.get(name) is not member} == {"withFieldRenamed"}


def test_sql_has_the_functions_too(spark):
    edited = spark.sql("SELECT rename_fields(add_fields(named_struct('a', 1), 'b', 2), 'a', 'z') AS s")

    assert values(edited, "s") == [{"z": 1, "b": 2}]
