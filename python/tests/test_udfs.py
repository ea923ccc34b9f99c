import pandas as pd
import pytest
from pyspark.sql import functions as F
from support import physical_plan, rows

import structwright as sw


@pytest.fixture(params=["python", "pandas"])
def backwards(request, spark):
    if request.param == "python":
        return F.udf(lambda text: text and text[::-1], "string")

    @F.pandas_udf("string")
    def of_series(texts: pd.Series) -> pd.Series:
        return texts.str[::-1]

    return of_series


@pytest.mark.usefixtures("every_way")
def test_a_udf_is_an_edits_value_or_its_function(orders, backwards):
    edited = (
        sw.Edits(orders)
        .with_field("customer.free", backwards("customer.name"))
        .with_field("items.buyer", backwards(F.col("customer.name")))
        .modify("customer.address.city", backwards)
        .modify("customer.name", F.upper)
        .with_field("customer.later", lambda customer: F.concat(backwards(customer["name"]), customer.address.city))
        .modify("customer.name", lambda name: backwards(F.concat(backwards(name), F.lit("!"))))
        .drop("tags", "items.qty")
        .apply()
    )

    assert rows(edited) == [
        {
            "id": 1,
            "customer": {"name": "!ADA", "address": {"city": "olsO"}, "free": "adA", "later": "ADAolsO"},
            "items": [{"sku": "pen", "buyer": "adA"}, {"sku": "ink", "buyer": "adA"}],
        },
        {"id": 2, "customer": None, "items": []},
    ]
    assert edited.schema["customer"].dataType["name"].metadata == {"comment": "In full"}
    assert rows(edited.where("customer.address.city = 'olsO'").select("customer.free")) == [{"free": "adA"}]


def test_a_udf_is_the_value_of_a_struct_function(orders, backwards):
    loud = sw.with_field("customer", "name", F.upper("customer.name"))
    edited = orders.select(
        sw.drop_fields(sw.with_field(loud, "name", backwards(loud["name"])), "address").alias("chained"),
        sw.add_struct_field("customer.address", "city", backwards("customer.address.city")),
    )

    assert rows(edited) == [
        {"chained": {"name": "ADA"}, "customer": {"name": "Ada", "address": {"city": "olsO"}}},
        {"chained": None, "customer": None},
    ]


def test_a_udf_reads_the_very_value_that_an_earlier_edit_made(orders):
    same = F.udf(lambda number: number, "double")

    edited = sw.Edits(orders).with_field("customer.x", F.rand()).with_field("customer.y", lambda c: same(c.x)).apply()

    customer = edited.first().customer
    assert customer.y == customer.x is not None


def test_a_udf_works_in_the_bulk_edits(orders, backwards):
    edited = (
        sw.Edits(orders)
        .modify_all(lambda field: field.name in ("name", "city"), backwards)
        .compute("items.buyer", lambda at: F.concat(backwards(at.field("customer.name")), at.field("items.sku")))
        .apply()
    )

    assert rows(sw.select(edited, "customer.name", "customer.address.city", "items.buyer")) == [
        {"name": "adA", "city": "olsO", "buyer": ["Adapen", "Adaink"]},
        {"name": None, "city": None, "buyer": []},
    ]


def test_udfs_of_many_fields_run_as_one_step(spark, backwards):
    names = [f"f{number}" for number in range(12)]
    df = spark.range(1).select(F.struct([F.concat(F.lit(f" {name}:"), "id").alias(name) for name in names]).alias("s"))
    edits = sw.Edits(df).modify_all(lambda field: field.name in names, F.trim)
    for name in names:
        edits = edits.with_field(f"s.old_{name}", lambda s, name=name: backwards(s[name]))

    edited = edits.modify_all(lambda field: field.name in names, backwards).apply()

    assert physical_plan(edited).count("EvalPython") == 1
    assert list(edited.first().s) == [f"0:{name[::-1]}" for name in names] * 2


@pytest.mark.parametrize("path", ["items.sku", "tags{}"])
def test_a_udf_of_an_element_is_refused_before_any_job(orders, backwards, path):
    with pytest.raises(sw.StructwrightError, match=r"Python UDF works on rows.*Explode \w+ first"):
        sw.Edits(orders).modify(path, backwards).apply()
