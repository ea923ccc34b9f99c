import pickle
import traceback

import pyspark
import pytest
from py4j.protocol import Py4JJavaError
from pyspark.errors import AnalysisException
from pyspark.sql import SparkSession
from pyspark.sql import functions as F

import structwright as sw

REFUSED = [
    (lambda df: sw.Edits(df).modify("customer.nmae", F.upper).apply(), "customer.nmae", "name"),
    (lambda df: sw.Edits(df).drop("a..b"), "a..b", "a..b"),
    (lambda df: sw.Edits(df).rename("items.sku", "qty").apply(), "items.sku", "qty"),
    (lambda df: sw.Edits(df).rename_all(lambda _: "same").apply(), "customer.name", "same"),
    (lambda df: sw.Edits(df).drop("absent").drop_all(lambda _: False), "absent", "customer"),
    (lambda df: sw.Edits(df).compute("n", lambda at: at.field("items.qty")).apply(), "items.qty", "many values"),
    (lambda df: sw.Edits(df).unnest("id").apply(), "id", "struct"),
    (lambda df: sw.to_java(df, "a", "class"), "", "class"),
    (lambda df: sw.add_struct_field("a.`b", "c", "id"), "a.`b", "backtick"),
    (lambda df: sw.explode(df, "id"), "id", "array"),
    (lambda df: sw.unnest(df, "item"), "item", "items"),
    (lambda df: sw.nest(df, "s", "absent"), "absent", "absent"),
    (lambda df: sw.select(df, "customer.x"), "customer.x", "address"),
    (lambda df: sw.select(df, sw.matches("(")), "", "regular expression"),
    (lambda df: sw.select(df, "id", aliases=[""]), "", "alias"),
    (lambda df: sw.flatten(df, separator=""), "", "separator"),
    (lambda df: sw.conform(df, "id SMALLINT"), "id", "id"),
    (lambda df: sw.for_table("v VOID"), "v", "no value"),
]

MISTYPED = [
    (lambda df: sw.flatten(df.schema), "df must be a PySpark DataFrame, not StructType."),
    (lambda df: sw.flatten(df, separator=None), "separator must be a str, not None."),
    (lambda df: sw.flatten(df, max_depth=-1), "max_depth must be an int of at least 0, not the int -1."),
    (lambda df: sw.flatten(df, explode_maps="no"), "explode_maps must be True or False, not the str 'no'."),
    (lambda df: sw.explode(df, df.items), "path must be a str, not Column."),
    (lambda df: sw.nest(df, "s", "id", 2), "Each column's name must be a str, not the int 2."),
    (lambda df: sw.select(df, df.id), "Each field must be a path, or a selector such as sw.everything(), not Column."),
    (lambda df: sw.select(df, "id", aliases="a"), "aliases must be a list of names, not the str 'a'."),
    (lambda df: sw.conform(df, ["id"]), "schema must be a StructType, a DataFrame or DDL text, not list."),
    (lambda df: sw.view(df, height="100%"), "height must be an int of at least 1, not the str '100%'."),
    (lambda df: sw.Edits(None), "df must be a PySpark DataFrame, not None."),
    (lambda df: sw.Edits(df).modify("id", df.id), "change for id must be a function, not Column."),
    (
        lambda df: sw.Edits(df).modify("id", lambda _: None),
        "The function's result for id must be a Column or a column's name, not None. For a constant, use F.lit.",
    ),
    (
        lambda df: sw.with_field("customer", "n", 4),
        "value for n must be a Column or a column's name, not the int 4. For a constant, use F.lit.",
    ),
    (
        lambda df: sw.Edits(df).with_field("n", df.customer.name),
        (
            "value for n must be a Column or a column's name, not a method of Column. "
            'To read a field that has a method\'s name, write struct["name"].'
        ),
    ),
    (lambda df: sw.Edits(df).modify_all("id", F.upper), "which must be a function, not the str 'id'."),
    (lambda df: sw.Edits(df).rename_all(lambda _: None), "The function's result for id must be a str, not None."),
    (
        lambda df: sw.Edits(df).drop_all(lambda field: F.col(field.path).isNull()),
        "The test's result for id must be True or False, not Column. It tests a field, and not its values.",
    ),
    (
        lambda df: sw.configure(df.sparkSession),
        "builder must be a SparkSession.Builder, not SparkSession. Pass SparkSession.builder.",
    ),
]


@pytest.fixture
def no_job_runs(spark, orders):
    spark.sparkContext.setLocalProperty("spark.jobGroup.id", "refusals")
    yield
    spark.sparkContext.setLocalProperty("spark.jobGroup.id", None)
    assert list(spark.sparkContext.statusTracker().getJobIdsForGroup("refusals")) == []


@pytest.mark.usefixtures("no_job_runs")
@pytest.mark.parametrize(("call", "path", "word"), REFUSED)
def test_a_refusal_has_its_path_and_no_java_stack_trace(orders, call, path, word):
    with pytest.raises(sw.StructwrightError) as raised:
        call(orders)

    assert raised.value.path == path
    assert word in str(raised.value)
    assert "dev.structwright" not in "".join(traceback.format_exception(raised.value))


@pytest.mark.usefixtures("no_job_runs")
@pytest.mark.parametrize(("call", "message"), MISTYPED)
def test_a_wrong_type_is_both_our_error_and_a_type_error(orders, call, message):
    with pytest.raises(sw.StructwrightError) as raised:
        call(orders)

    assert isinstance(raised.value, TypeError)
    assert str(raised.value) == message


def test_an_error_survives_pickling():
    copy = pickle.loads(pickle.dumps(sw.StructwrightError("message", "a.b")))

    assert (str(copy), copy.path) == ("message", "a.b")


@pytest.mark.parametrize(
    "call",
    [
        lambda edits, function: edits.modify("id", function),
        lambda edits, function: edits.with_field("customer.n", function),
        lambda edits, function: edits.compute("n", function),
        lambda edits, function: edits.modify_all(function, F.upper),
        lambda edits, function: edits.modify_all(lambda _: True, function),
        lambda edits, function: edits.rename_all(function),
        lambda edits, function: edits.drop_all(function),
    ],
)
def test_an_exception_in_a_users_function_arrives_as_itself(orders, call):
    mine = KeyError("mine")

    def failing(_):
        raise mine

    with pytest.raises(KeyError) as raised:
        call(sw.Edits(orders), failing)

    assert raised.value is mine


def test_a_value_that_spark_cannot_resolve_gives_pysparks_own_exception(orders):
    with pytest.raises(AnalysisException, match="absent"):
        sw.Edits(orders).with_field("customer.n", "absent").apply()


def test_what_is_refused_during_one_of_pysparks_calls_has_our_message(orders):
    with pytest.raises(Py4JJavaError, match="customer.adress"):
        orders.select(sw.add_struct_field("customer.adress", "zip", "id"))
    with pytest.raises(Py4JJavaError, match="customer: .*null"):
        sw.conform(orders, "customer STRUCT<name: STRING> NOT NULL").collect()


@pytest.mark.parametrize("version", ["3.4.4", "3.50.0", "5.0.0"])
def test_an_unsupported_pyspark_is_refused(orders, monkeypatch, version):
    monkeypatch.setattr(pyspark, "__version__", version)

    for call in (sw.jars, lambda: sw.configure(SparkSession.builder), lambda: sw.flatten(orders)):
        with pytest.raises(sw.StructwrightError, match=f"does not support PySpark {version}. Install PySpark 3.5 or 4"):
            call()
