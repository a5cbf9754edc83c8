"""Running the command, to compare its answers with Python's."""

import csv
import io
import subprocess
from typing import Any


def flags(options: dict[str, Any]) -> list[str]:
    """Returns the flags that mean Python's `options`."""
    return [
        "--" + name.removeprefix("n_").replace("_", "-") + ("" if value is True else f"={value}")
        for name, value in options.items()
        if value is not False
    ]


def run(command: str, verb: str, table: dict[str, Any], options: dict[str, Any]) -> str:
    """Runs the command on a table."""
    text = io.StringIO()
    csv.writer(text).writerows([table, *zip(*table.values(), strict=True)])
    done = subprocess.run(
        [command, verb, *flags(options)],
        input=text.getvalue(),
        text=True,
        capture_output=True,
        check=False,
    )
    assert done.returncode == 0 or (verb, done.returncode) == ("check", 1), done.stderr
    return done.stdout


def column(output: str, name: str) -> list[int]:
    return [int(row[name] or -1) for row in csv.DictReader(io.StringIO(output))]
