import pytest
from pyspark.sql import functions as F
from pyspark.sql.types import ArrayType, IntegerType, StringType
from support import physical_plan, rows

import structwright as sw


def test_the_bulk_edits_reach_every_depth_and_see_the_earlier_edits(orders):
    edited = (
        sw.Edits(orders)
        .modify("id", lambda number: number.cast("string"))
        .modify_all(lambda field: field.type == StringType(), lambda text: F.concat(text, F.lit("!")))
        .modify_all(lambda field: field.metadata.get("comment"), F.upper)
        .rename_all(lambda field: field.name.upper())
        .drop_all(lambda field: field.name in ("QTY", "ADDRESS"))
        .modify("TAGS{key}", F.upper)
        .apply()
    )

    assert rows(edited) == [
        {
            "ID": "1!",
            "CUSTOMER": {"NAME": "ADA!"},
            "ITEMS": [{"SKU": "pen!"}, {"SKU": "ink!"}],
            "TAGS": {"ENV": "prod!"},
        },
        {"ID": "2!", "CUSTOMER": None, "ITEMS": [], "TAGS": None},
    ]
    assert "Python" not in physical_plan(edited)


def test_a_field_has_pysparks_own_type_and_an_element_its_holders_name(spark):
    df = spark.range(1).select(F.array(F.lit(1)).alias("a.b", metadata={"pii": True}))
    seen = []

    sw.Edits(df).modify_all(seen.append, F.abs)

    assert seen == [
        sw.Field("`a.b`", "a.b", ArrayType(IntegerType(), False), False, {"pii": True}),
        sw.Field("`a.b`[]", "a.b", IntegerType(), False, {"pii": True}),
    ]


@pytest.mark.parametrize(
    "edit", [lambda edits, which: edits.modify_all(which, F.hash), lambda edits, which: edits.drop_all(which)]
)
def test_what_was_chosen_is_not_entered_but_a_longer_name_is_tested(spark, edit):
    df = spark.sql("SELECT struct(1 AS x) AS a, array(1) AS b, map(1, struct(1 AS x)) AS m, struct(1 AS y) AS mm")
    seen = []

    def is_one_letter(field):
        seen.append(field.path)
        return len(field.path) == 1

    edit(sw.Edits(df), is_one_letter)

    assert seen == ["a", "b", "m", "mm", "mm.y"]


def test_odd_names_are_modified_renamed_and_dropped(spark):
    names = ["a.b", "a", "a$b", "`", "x[]", "{key}", " ", "å😀"]
    df = spark.range(1).select(F.array(F.struct([F.lit(1).alias(name) for name in names])).alias("s"))

    edited = (
        sw.Edits(df)
        .modify_all(lambda field: field.type == IntegerType(), lambda number: number + 1)
        .drop_all(lambda field: field.name == "a$b")
        .rename_all(lambda field: {"a": "a.b", "a.b": "a"}.get(field.name, field.name))
        .apply()
    )

    assert list(rows(edited)[0]["s"][0].items()) == [(name, 2) for name in ["a", "a.b", *names[3:]]]


def test_each_field_gets_a_random_value_of_its_own(spark):
    first = sw.Edits(spark.sql("SELECT 1 AS a, 2 AS b")).modify_all(lambda _: True, lambda _: F.rand()).apply().first()

    assert first.a != first.b


@pytest.mark.usefixtures("every_way")
def test_create_field_compute_and_unnest(orders):
    edited = (
        sw.Edits(orders)
        .drop("tags")
        .create_field("audit.source.id", "id")
        .modify("id", lambda number: number + 9)
        .create_field("items.cost.total", F.lit(0))
        .compute("items.cost.total", lambda at: at.field("items.qty") * at.field("id") + at.field("items.qty"))
        .unnest("items.cost")
        .unnest("customer.address")
        .create_field("customer.vip", F.lit(False))
        .apply()
    )

    assert rows(edited) == [
        {
            "id": 10,
            "customer": {"name": "Ada", "city": "Oslo", "vip": False},
            "items": [{"sku": "pen", "qty": 2, "total": 22}, {"sku": "ink", "qty": 1, "total": 11}],
            "audit": {"source": {"id": 1}},
        },
        {"id": 11, "customer": {"name": None, "city": None, "vip": False}, "items": [], "audit": {"source": {"id": 2}}},
    ]


def test_a_place_is_refused_once_its_function_has_returned(orders):
    places = []
    sw.Edits(orders).compute("n", lambda at: places.append(at) or "id")

    with pytest.raises(sw.StructwrightError, match="computes n has returned, so it cannot read id"):
        places[0].field("id")
