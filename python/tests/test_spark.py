"""`wedgecolor.spark`, on a real Spark that listens on loopback."""

import datetime as dt
from decimal import Decimal
from typing import Any

import pyarrow as pa
import pytest

import wedgecolor as wc
from oracle import random_columns
from wedgecolor._spark_task import LABEL, TIE, Task

pytestmark = pytest.mark.slow

START, END = random_columns(["start", "end"], 400, seed=12, span=200)
TENANT = [["a", "b", "c", None][number % 4] for number in START]


@pytest.fixture(scope="module")
def jobs(spark: Any) -> Any:
    rows = list(zip(range(400), TENANT, START, END, strict=True))
    return spark.createDataFrame(rows, "id long, tenant string, start long, end long")


def colors(frame: Any) -> list[int | None]:
    return [row[-1] for row in sorted(frame.collect(), key=lambda row: row[0])]


@pytest.mark.parametrize(
    "options",
    [
        {"threshold": 2},
        {"n_colors": 2, "model": "online"},
        {"n_colors": 4, "balance": True},
        {"distinct": 3},
        {"conflict_free": True},
    ],
)
def test_any_partitioning_gives_the_colors_of_one_machine(
    jobs: Any, options: dict[str, Any]
) -> None:
    expected = wc.color(START, END, by=TENANT, **options).labels.tolist()
    for frame in [jobs.coalesce(1), jobs.repartition(5), jobs.orderBy(jobs.end.desc())]:
        colored = wc.spark.color(frame, "start", "end", by="tenant", order="id", **options)
        assert colored.columns == [*jobs.columns, "color"]
        assert colors(colored) == expected


def test_ties_in_order_do_not_depend_on_the_partitioning(jobs: Any) -> None:
    tied = jobs.selectExpr("id", "start % 3 AS start", "9 AS end", "map(1, id) AS extra", "0 AS at")
    one, other = (
        colors(wc.spark.color(frame, "start", "end", order="at"))
        for frame in [tied, tied.orderBy(tied.id.desc()).repartition(3)]
    )
    assert one == other
    assert len(set(one)) > 1


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("array(1, null)", "array(null, 1)"),
        ("array(array(1), array(2))", "array(array(1, 2))"),
        ("array(array(1), array())", "array(array(1), null)"),
        ("named_struct('a', 1, 'b', null)", "named_struct('a', null, 'b', 1)"),
        ("map(1, 'null')", "map(1, null)"),
        ("map('a', 'b, c -> d')", "map('a', 'b', 'c', 'd')"),
        ("parse_json('1')", "parse_json('\"1\"')"),
        ("double(id div 2)", "-double(id div 2)"),
        ("'a' COLLATE UTF8_LCASE", "'A' COLLATE UTF8_LCASE"),
    ],
)
def test_tied_rows_that_barely_differ_keep_their_colors(spark: Any, one: str, other: str) -> None:
    def colored(first: str, second: str) -> list[str]:
        value = f"if(id = 0, {first}, {second}) AS value"
        frame = spark.range(2, numPartitions=1).selectExpr("0 AS start", "9 AS end", value)
        rows = wc.spark.color(frame, "start", "end", order="start").collect()
        assert {row.color for row in rows} == {0, 1}
        return sorted(map(repr, rows))

    assert colored(one, other) == colored(other, one)


@pytest.mark.parametrize("zone", ["Asia/Kolkata", "Etc/UTC", "GMT+08:00", "UTC"])
def test_timestamps_pass_through_in_any_zone(spark: Any, zone: str) -> None:
    frame = spark.range(3).selectExpr("id", "timestamp_micros(id) AS t")
    frame = frame.selectExpr(
        "*",
        "timestamp_micros(id + 2) AS end",
        "timestamp_seconds(0) AS day",
        "timestamp_ntz'2026-03-08 02:30:00' AS local",
        "if(id = 1, null, array(named_struct('at', t), null)) AS nested",
        "if(id = 1, null, named_struct('n', 1, 'at', timestamp_seconds(1))) AS record",
        "map(t, array(t)) AS pairs",
    )
    usual = spark.conf.get("spark.sql.session.timeZone")
    spark.conf.set("spark.sql.session.timeZone", zone)
    try:
        rows = sorted(map(tuple, wc.spark.lanes(frame, "t", "end", by="day").collect()))
        assert [row[:-1] for row in rows] == list(map(tuple, frame.collect()))
        assert [row[-1] for row in rows] == [0, 1, 0]
    finally:
        spark.conf.set("spark.sql.session.timeZone", usual)


def test_a_group_may_hold_more_text_than_one_arrow_array() -> None:
    # One chunk, listed many times, takes its memory once.
    text = pa.chunked_array([pa.array(["x" * 2**26])] * 33)
    start = list(range(33, 0, -1))
    table = pa.table({"0": start, "1": [99] * 33, "2": text, TIE: [0] * 33})
    labeled = Task(wc.lanes, {}, {}, coordinates=["0", "1"], order=[], by=[]).label_group(table)
    assert labeled[LABEL].to_pylist() == wc.lanes(start, [99] * 33).tolist()
    assert sum(chunk.nbytes for chunk in labeled["2"].chunks) > 2**31


def test_types_and_names_pass_through(spark: Any) -> None:
    noon = dt.datetime(2026, 3, 29, 12, tzinfo=dt.timezone.utc)
    start = [noon + dt.timedelta(microseconds=n) for n in START]
    end = [noon + dt.timedelta(microseconds=n) if n % 9 else None for n in END]
    rows = [(n, start[n], end[n], Decimal(n) / 100, [n], TENANT[n], n % 2) for n in range(400)]
    schema = (
        "id int, `job.start` timestamp, `the end` timestamp, price decimal(9, 2), "
        "color array<int>, tie string, `0` int"
    )
    frame = spark.createDataFrame(rows, schema)
    colored = wc.spark.color(
        frame, "job.start", "the end", by=["tie", "0"], order="price", color_column="shard"
    )
    assert sorted(row[:-1] for row in colored.collect()) == sorted(map(tuple, frame.collect()))
    expected = wc.color(start, end, by=[TENANT, [n % 2 for n in range(400)]])
    assert colors(colored) == expected.labels.tolist()


def test_a_waiting_row_has_a_null_color(jobs: Any) -> None:
    options: dict[str, Any] = {"points": True, "model": "semi-online", "n_colors": 2}
    expected = [None if label < 0 else label for label in wc.color(START, **options).labels]
    assert None in expected
    assert colors(wc.spark.color(jobs, "start", order="id", **options)) == expected


def test_no_rows(jobs: Any) -> None:
    assert wc.spark.color(jobs.limit(0), "start", "end", order="id").collect() == []


@pytest.mark.parametrize(
    ("changes", "error", "message"),
    [
        ({"order": None}, TypeError, "order must name one or more columns"),
        ({"by": "team"}, ValueError, "by: 'team' must name exactly one of"),
        ({"color_column": "ID"}, ValueError, "choose another color_column"),
        ({"n_colors": 2, "threshold": 2}, ValueError, "cannot be guaranteed"),
        ({"shape": "disks"}, ValueError, "unknown shape"),
    ],
)
def test_bad_options_fail_before_any_job(
    jobs: Any, changes: dict[str, Any], error: type[Exception], message: str
) -> None:
    options: dict[str, Any] = {"order": "id", **changes}
    with pytest.raises(error, match=message):
        wc.spark.color(jobs, "start", "end", **options)


def test_text_is_no_coordinate(jobs: Any) -> None:
    with pytest.raises(TypeError, match="'tenant' is of type string"):
        wc.spark.color(jobs, "tenant", "end", order="id")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (("a", 7, 5, 4), "row 1: the start is after the end"),
        (("a", None, 4, 5), "order is missing"),
    ],
)
def test_a_bad_row_names_its_group(spark: Any, row: tuple[Any, ...], message: str) -> None:
    frame = spark.createDataFrame([("a", 1, 0, 1), row], "tenant string, id int, s int, e int")
    with pytest.raises(Exception, match=f"in the group 'a'.*{message}"):
        wc.spark.color(frame, "s", "e", by="tenant", order="id").collect()
