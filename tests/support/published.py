"""Worked values that others published, from tests/data/published.csv."""

import csv
from pathlib import Path

import pytest


def _numbers(text):
    return {name: float(value) for name, value in (item.split("=") for item in text.split())}


def _load():
    cases = {}
    with (Path(__file__).parents[1] / "data" / "published.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(line for line in file if not line.startswith("#")):
            expected = {}
            for item in row["expected"].split():
                name, _, rest = item.partition("=")
                value, tolerance = map(float, rest.split("~"))
                expected[name] = pytest.approx(value, abs=tolerance * (1 + 1e-9))
            cases[row["case"]] = _numbers(row["inputs"]), expected
    return cases


# Case -> (inputs, expected values that compare within the source's last digit).
CASES = _load()
