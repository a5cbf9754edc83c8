"""`lanes`, `split` and `thin` in Spark give what one machine gives, however the rows lie."""

from typing import Any

import pyarrow as pa
import pytest

import wedgecolor as wc
from oracle import depth_at, random_columns

pytestmark = pytest.mark.slow

START, END = random_columns(["start", "end"], 400, seed=12, span=200)
TENANT = [["a", "b", "c", None][number % 4] for number in START]
ITEM, QUALITY = random_columns(["x", "y"], 400, seed=13, span=150)
COLUMNS: dict[str, list[Any]] = {
    "id": list(range(400)),
    "tenant": TENANT,
    "start": START,
    "end": END,
    "item": ITEM,
    "name": [f"{'rR'[item % 2]}ead {item // 2}" for item in ITEM],
    "some": [[None, "", str(item)][min(item % 5, 2)] for item in ITEM],
    "quality": [quality % 3 for quality in QUALITY],
}


@pytest.fixture(scope="module")
def jobs(spark: Any) -> Any:
    frame = spark.createDataFrame(pa.table(COLUMNS))
    return frame.withColumn("name", frame["name"].cast("string collate UTF8_LCASE"))


def in_order(frame: Any, column: int | str) -> list[Any]:
    return [row[column] for row in sorted(frame.collect(), key=lambda row: row.id)]


def schedule(frame: Any, verb: str, **options: Any) -> list[int]:
    """Runs a verb in Spark, and gives its result as the function for one machine would."""
    result = getattr(wc.spark, verb)(frame, "start", "end", **options)
    if verb != "thin":
        assert result.columns == [*frame.columns, {"lanes": "lane", "split": "part"}[verb]]
        return [-1 if label is None else label for label in in_order(result, -1)]
    assert result.schema == frame.schema
    kept = [row.id for row in result.collect()]
    return [kept.count(row) for row in range(len(START))]


SCHEDULES = [
    ("lanes", {"gap": 2, "max_lanes": 9}),
    ("split", {"parts": 3, "ends": "closed"}),
    ("thin", {"depth": 4, "ends": "inclusive"}),
]


@pytest.mark.parametrize(("verb", "options"), SCHEDULES)
def test_any_partitioning_gives_the_schedule_of_one_machine(
    jobs: Any, verb: str, options: dict[str, Any]
) -> None:
    expected = getattr(wc, verb)(START, END, by=TENANT, **options).tolist()
    for frame in [jobs.repartition(5), jobs.orderBy(jobs.end.desc())]:
        assert schedule(frame, verb, by="tenant", order="id", **options) == expected


@pytest.mark.parametrize(("verb", "options"), SCHEDULES)
def test_a_schedule_needs_no_order(jobs: Any, verb: str, options: dict[str, Any]) -> None:
    tied = jobs.selectExpr("id", "start % 3 AS start", "9 AS end")
    one, other = (
        schedule(frame, verb, **options)
        for frame in [tied, tied.orderBy(tied.id.desc()).repartition(3)]
    )
    assert one == other
    expected = getattr(wc, verb)(sorted(start % 3 for start in START), [9] * len(START), **options)
    assert sorted(one) == sorted(expected)


def test_bad_schedules_fail_before_any_job(jobs: Any) -> None:
    with pytest.raises(ValueError, match="gap must be finite and not negative"):
        wc.spark.lanes(jobs, "start", "end", gap=-1)
    with pytest.raises(ValueError, match="choose another color_column"):
        wc.spark.split(jobs, "start", "end", parts=2, color_column="id")
    with pytest.raises(TypeError, match="df must be a Spark DataFrame"):
        wc.spark.thin(pa.table({"start": [0], "end": [1]}), "start", "end", depth=1)


@pytest.mark.parametrize(
    ("verb", "options", "columns"),
    [
        ("lanes", {}, {"by": "tenant", "together": "some"}),
        ("lanes", {"model": "online", "max_lanes": 30}, {"by": "tenant"}),
        ("thin", {"depth": 3, "seed": 7}, {}),
        ("thin", {"depth": 3}, {"together": "some", "prefer": "quality"}),
        ("thin", {"depth": 2, "seed": 7}, {"by": "tenant", "together": "item"}),
        ("thin", {"depth": 2}, {"by": "tenant", "together": "name", "prefer": "quality"}),
    ],
)
def test_items_give_the_result_of_one_machine(
    jobs: Any, verb: str, options: dict[str, Any], columns: dict[str, str]
) -> None:
    values = {keyword: COLUMNS[name] for keyword, name in columns.items()}
    expected = getattr(wc, verb)(START, END, **options, **values).tolist()
    assert schedule(jobs.repartition(5), verb, order="id", **options, **columns) == expected


def test_rows_without_an_item_keep_the_floor_beside_whole_items(jobs: Any) -> None:
    options = {"depth": 2, "by": "tenant", "together": "some", "prefer": "quality"}
    kept = schedule(jobs, "thin", **options)
    assert kept == schedule(jobs.orderBy(jobs.id.desc()).repartition(3), "thin", **options)
    fates = set(zip(COLUMNS["some"], kept, strict=True))
    assert {name for name, _ in fates if {(name, 0), (name, 1)} <= fates} == {None, ""}
    for tenant in set(TENANT):
        own = [name == tenant for name in TENANT]
        chosen = list(map(min, own, kept))
        for x in range(200):
            assert depth_at(x, START, END, chosen) >= min(2, depth_at(x, START, END, own))


@pytest.mark.parametrize("options", [{"pick": "random"}, {"together": "item"}])
def test_like_groups_draw_unlike_samples(spark: Any, options: dict[str, Any]) -> None:
    frame = spark.range(400).selectExpr(
        "id", "id div 100 AS lot", "0 AS start", "9 AS end", "double('NaN') AS item"
    )
    kept = schedule(frame, "thin", depth=10, by="lot", order="id", **options)
    samples = {tuple(kept[first : first + 100]) for first in range(0, 400, 100)}
    assert list(map(sum, samples)) == [10] * 4


@pytest.mark.parametrize(
    ("dtype", "kept", "filled"),
    [
        ("string", ["attic", None, "", None], ["attic", "0", None, "0"]),
        ("smallint", [7, None, -1, None], [7, 0, None, 0]),
        ("bigint", [2**40, None, None, None], [2**40, 0, None, 0]),
        ("double", [7.0, float("nan"), None, None], [7.0, 0.0, None, 0.0]),
    ],
)
def test_keep_fills_its_column(spark: Any, dtype: str, kept: list[Any], filled: list[Any]) -> None:
    rows = list(zip(range(4), kept, "aaab", [0, 1, 2, 0], [9, 5, 8, 9], strict=True))
    frame = spark.createDataFrame(rows, f"id int, `a.room` {dtype}, site string, s int, e int")
    options: dict[str, Any] = {"by": "site", "keep": "a.room", "max_lanes": 2}
    planned = wc.spark.lanes(frame, "s", "e", **options)
    assert planned.dtypes == frame.dtypes
    assert in_order(planned, "a.room") == filled
    if dtype == "string":
        beside = wc.spark.lanes(frame, "s", "e", color_column="new", **options)
        assert (in_order(beside, "a.room"), in_order(beside, "new")) == (kept, filled)


@pytest.mark.parametrize(
    ("verb", "options", "error", "message"),
    [
        ("lanes", {"model": "online"}, TypeError, "order must name"),
        ("lanes", {"together": ["item"]}, TypeError, "together must name one column"),
        ("lanes", {"keep": "list"}, TypeError, "cast it to text or a number"),
        ("thin", {"depth": 1, "prefer": "some"}, TypeError, "cast it to a number"),
        ("thin", {"depth": 1, "pick": "fewest", "together": "item"}, ValueError, "random"),
    ],
)
def test_bad_columns_fail_before_any_job(
    jobs: Any, verb: str, options: dict[str, Any], error: type[Exception], message: str
) -> None:
    with pytest.raises(error, match=message):
        getattr(wc.spark, verb)(jobs.selectExpr("*", "array(1) AS list"), "start", "end", **options)
