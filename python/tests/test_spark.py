"""`wedgecolor.spark`, on a real Spark that listens on loopback."""

import datetime as dt
from decimal import Decimal
from typing import Any

import pytest

import wedgecolor as wc
from oracle import random_columns

pytestmark = pytest.mark.slow

START, END = random_columns(["start", "end"], 400, seed=12, span=200)
TENANT = [["a", "b", "c", None][number % 4] for number in START]


@pytest.fixture(scope="module")
def jobs(spark: Any) -> Any:
    rows = list(zip(range(400), TENANT, START, END, strict=True))
    return spark.createDataFrame(rows, "id long, tenant string, start long, end long")


def colors(frame: Any) -> list[int | None]:
    return [row[-1] for row in sorted(frame.collect(), key=lambda row: row[0])]


@pytest.mark.parametrize("options", [{"threshold": 2}, {"n_colors": 2, "model": "online"}])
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
