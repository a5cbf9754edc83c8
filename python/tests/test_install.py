"""The package installs from its source archive, and needs nothing but NumPy."""

import subprocess
import sys
import venv
from pathlib import Path

import pytest

from oracle import ROOT

PROGRAM = """
import importlib.resources
import wedgecolor as wc

files = importlib.resources.files(wc)
assert (files / "py.typed").is_file() and (files / "_native.pyi").is_file()
assert wc.spark.color
assert wc.solve([5, 0, 9, 1, 2, 8, 3, 4, 6, 7], points=True, n_colors=2, threshold=3) is None
print(wc.lanes([0, 3, 6], [5, 8, None], by=["a", "a", "a"]))
"""


def test_importing_loads_no_other_library() -> None:
    program = "import sys, wedgecolor; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "numpy" in loaded
    assert not {"pandas", "polars", "pyarrow", "pyspark"}.intersection(loaded)


@pytest.mark.slow
def test_a_wheel_works_in_a_clean_environment(tmp_path: Path) -> None:
    # With --sdist, maturin builds the wheel from the source archive, which tests both.
    build = [sys.executable, "-m", "maturin", "build", "--sdist", "--out", str(tmp_path)]
    subprocess.run(build, cwd=ROOT, check=True)
    (wheel,) = tmp_path.glob("wedgecolor-*-cp310-abi3-*.whl")
    venv.create(tmp_path / "env", with_pip=True)
    python = tmp_path / "env" / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", wheel], check=True)
    assert subprocess.check_output([python, "-c", PROGRAM], cwd=tmp_path, text=True) == "[0 1 0]\n"
