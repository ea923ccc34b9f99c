from concurrent.futures import ThreadPoolExecutor

import pytest
from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as F
from support import physical_plan, rows, values

import structwright as sw


@pytest.mark.usefixtures("every_way")
def test_edits_reach_structs_arrays_and_maps_without_python_in_the_plan(orders):
    edited = (
        sw.Edits(orders)
        .with_field("customer.address.country", F.lit("NO"))
        .with_field("customer.order", "id")
        .with_field("items.label", lambda item: F.concat(item.sku, F.lit("x"), item["qty"].cast("string")))
        .modify("items.sku", F.upper)
        .modify("tags{}", F.length)
        .rename("customer.name", name="who")
        .drop("items.qty", "id")
        .apply()
    )

    assert isinstance(edited, DataFrame)
    assert edited.sparkSession is orders.sparkSession
    assert rows(edited) == [
        {
            "customer": {"who": "Ada", "address": {"city": "Oslo", "country": "NO"}, "order": 1},
            "items": [{"sku": "PEN", "label": "penx2"}, {"sku": "INK", "label": "inkx1"}],
            "tags": {"env": 4},
        },
        {"customer": None, "items": [], "tags": None},
    ]
    assert "Python" not in physical_plan(edited)


def test_a_function_is_called_once_with_a_column_and_sees_the_earlier_edits(orders):
    calls = []

    def tenfold(number):
        calls.append(number)
        return number * 10

    edited = sw.Edits(orders).modify("id", tenfold).with_field("next", lambda row: row.id + 1).with_field("old", "id")

    assert rows(edited.apply().select("id", "next", "old"))[1] == {"id": 20, "next": 21, "old": 2}
    assert [isinstance(argument, Column) for argument in calls] == [True]


def test_a_function_may_use_lambdas_windows_our_struct_functions_or_a_columns_name(orders):
    edited = (
        sw.Edits(orders)
        .modify("items", lambda items: F.filter(items, lambda item: item.qty < F.size(items)))
        .modify("customer", lambda customer: sw.with_field(sw.drop_fields(customer, "address"), "n", customer["name"]))
        .modify("tags", lambda _: "id")
        .modify("id", lambda number: F.sum(number).over(Window.partitionBy(F.lit(0))))
        .apply()
    )

    assert rows(edited)[0] == {
        "id": 3,
        "customer": {"name": "Ada", "n": "Ada"},
        "items": [{"sku": "ink", "qty": 1}],
        "tags": 1,
    }


def test_a_changed_field_keeps_its_metadata_unless_the_value_brings_its_own(orders):
    def metadata_after(change):
        return sw.Edits(orders).modify("customer.name", change).apply().schema["customer"].dataType["name"].metadata

    assert metadata_after(F.upper) == {"comment": "In full"}
    assert metadata_after(lambda name: name.alias("any", metadata={"pii": True})) == {"pii": True}


def test_each_call_leaves_the_earlier_edits_as_they_are(orders):
    base = sw.Edits(orders).drop(["items", "tags"])

    assert base.drop("id").apply().columns == ["customer"]
    assert base.apply().columns == ["id", "customer"]


def test_edits_work_among_sparks_own_steps_and_parquet_still_prunes(orders):
    def shout(df):
        return sw.Edits(df).modify("customer.name", F.upper).apply()

    joined = orders.where("id = 1").transform(shout).join(orders.select("id", F.lit(7).alias("n")), "id")
    city = orders.transform(shout).select("customer.address.city")

    assert rows(joined.select("customer.name", "n")) == [{"name": "ADA", "n": 7}]
    assert "ReadSchema: struct<customer:struct<address:struct<city:string>>>" in physical_plan(city)


def test_another_thread_finds_the_jars_too(orders):
    def work():
        edited = sw.Edits(orders).modify("customer.name", F.upper).apply()
        return values(sw.flatten(edited.select(sw.drop_fields("customer", "address").alias("c"))), "c__name")

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(work).result() == ["ADA", None]


def test_a_stream_can_be_edited(spark, orders):
    stream = spark.readStream.format("rate").load().select(F.struct("value").alias("s"))

    edited = sw.flatten(sw.Edits(stream).rename("s.value", "n").apply())

    assert edited.isStreaming
    assert edited.columns == ["s__n"]
