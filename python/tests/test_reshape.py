import pytest
from pyspark.sql.types import LongType, StringType, StructField, StructType
from support import physical_plan, rows, values

import structwright as sw


def test_flatten_and_unflatten_undo_each_other(orders):
    flat = orders.transform(sw.flatten)
    again = flat.transform(sw.unflatten)

    assert flat.columns == ["id", "customer__name", "customer__address__city", "items", "tags"]
    assert flat.schema["customer__name"].metadata == {"comment": "In full"}
    assert "Python" not in physical_plan(flat)
    assert again.schema == orders.schema
    assert rows(again) == rows(orders)
    assert sw.unflatten(sw.flatten(orders, separator="."), separator=".").schema == orders.schema


@pytest.mark.parametrize(
    ("options", "columns"),
    [
        ({"max_depth": 0}, "id customer items tags"),
        ({"max_depth": 1}, "id customer_name customer_address items tags"),
        ({"max_depth": 10**12}, "id customer_name customer_address_city items tags"),
        ({"explode_arrays": True}, "id customer_name customer_address_city items_sku items_qty tags"),
        ({"explode_maps": True}, "id customer_name customer_address_city items tags_key tags_value"),
        ({"level_order": True}, "id items tags customer_name customer_address_city"),
    ],
)
def test_each_option_of_flatten_has_its_effect(orders, options, columns):
    assert orders.transform(sw.flatten, separator="_", **options).columns == columns.split()


def test_flatten_cleans_names(spark):
    odd = spark.sql("SELECT named_struct('a b', 1, 'c.d', 2) AS s")

    assert sw.flatten(odd, safe_names=True).columns == ["s__ab", "s__c__d"]


def test_explode_drops_empty_arrays_and_explode_outer_keeps_them(orders):
    items = [{"sku": "pen", "qty": 2}, {"sku": "ink", "qty": 1}]

    assert values(sw.explode(orders, "items"), "items") == items
    assert values(orders.transform(sw.explode_outer, "items"), "items") == [*items, None]


def test_unnest_puts_fields_in_their_parents_place_and_nest_gathers_them(orders):
    lines = sw.unnest_outer(orders.select("id", "items"), "items")

    assert values(sw.unnest(orders, "items"), "sku") == ["pen", "ink"]
    assert values(lines, "sku") == ["pen", "ink", None]
    assert rows(sw.nest(lines, "item", "qty", "sku"))[0] == {"id": 1, "item": {"qty": 2, "sku": "pen"}}
    assert sw.nest(lines, "item", ["sku"]).columns == ["id", "qty", "item"]


def test_select_takes_paths_through_structs_arrays_and_maps(orders):
    assert rows(sw.select(orders, "customer.address.city", "items.sku", "tags.env")) == [
        {"city": "Oslo", "sku": ["pen", "ink"], "env": "prod"},
        {"city": None, "sku": [], "env": None},
    ]


@pytest.mark.parametrize(
    ("fields", "options", "columns"),
    [
        ([["id", "customer.name"]], {}, "id name"),
        ([sw.everything()], {}, "id customer items tags"),
        (["id", sw.everything(within="items"), "tags"], {}, "id sku qty tags"),
        ([sw.starts_with("i"), sw.starts_with("n", within="customer")], {}, "id items name"),
        ([sw.ends_with("s")], {}, "items tags"),
        ([sw.contains("t", within="items")], {}, "qty"),
        ([sw.matches("^.{4}$")], {}, "tags"),
        (["id", "customer.name"], {"aliases": ["a", "b"]}, "a b"),
        (["customer.name"], {"full_names": True}, "customer_name"),
        (["customer", "customer.name"], {}, "name"),
        (["customer", "customer.name"], {"keep_parents": True}, "customer name"),
    ],
)
def test_select_takes_selectors_and_options(orders, fields, options, columns):
    assert sw.select(orders, *fields, **options).columns == columns.split()


def test_conform_gives_exactly_the_schema(orders):
    customer = StructType([StructField("phone", StringType()), StructField("name", StringType())])
    target = StructType([StructField("customer", customer), StructField("id", LongType(), False, {"key": [1, 2]})])

    conformed = sw.conform(orders, target)

    assert conformed.schema == target
    assert rows(conformed) == [{"customer": {"phone": None, "name": "Ada"}, "id": 1}, {"customer": None, "id": 2}]
    assert sw.conform(orders, conformed).schema == target
    assert sw.conform(orders, "id BIGINT").dtypes == [("id", "bigint")]


def test_a_filter_after_conform_reaches_parquet_and_sees_the_stored_null(orders):
    checked = sw.conform(sw.select(orders, "id", "customer.name"), "id INT NOT NULL, name STRING NOT NULL")

    assert "EqualTo(id,1)" in physical_plan(checked.where("id = 1"))
    assert values(checked.where("name IS NULL"), "id") == [2]
