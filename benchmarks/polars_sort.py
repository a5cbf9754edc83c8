"""Reads, sorts and writes a file with Polars, and prints the seconds that took, less the import.

    python benchmarks/polars_sort.py INPUT.bed|INPUT.csv OUTPUT

The benchmark runs this beside `wedgecolor color`. The types of the columns are given, which spares
Polars the work of finding them.
"""

import sys
import time

import polars as pl


def sort_bed(source: str, target: str) -> None:
    """Sorts six columns by start alone. By chromosome too, it takes several times as long."""
    text, number = pl.String(), pl.Int64()
    schema = {"chrom": text, "start": number, "end": number}
    schema |= {"name": text, "score": number, "strand": text}
    rows = pl.read_csv(source, separator="\t", has_header=False, schema=schema)
    rows.sort("start").write_csv(target, separator="\t", include_header=False)


def sort_times(source: str, target: str) -> None:
    """Sorts named rows by their start, a time in the form of ISO 8601."""
    form = "%Y-%m-%dT%H:%M:%S"
    # With the form given, this is several times as fast as `try_parse_dates`.
    times = pl.col("start", "end").str.to_datetime(form, cache=False)
    rows = pl.read_csv(source, infer_schema_length=0).with_columns(times)
    rows.sort("start").write_csv(target, datetime_format=form)


def main() -> None:
    """Times the job that the input's name calls for."""
    source, target = sys.argv[1:]
    job = sort_bed if source.endswith(".bed") else sort_times
    began = time.perf_counter()
    job(source, target)
    print(time.perf_counter() - began)


if __name__ == "__main__":
    main()
