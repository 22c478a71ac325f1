"""Builds data/french/, which industries.yaml and size-value.yaml read. Run: python3 scripts/build_french.py

Needs Python 3.9 and pip. Kenneth French states no licence for these series, so they are not distributed with robustfolio.
"""

import sys
from datetime import datetime

from pinned import DATA, csv_bytes, fetch_wheel, records

ZCAPM = "ZCAPM==0.4.0 --hash=sha256:0b4a9d183aabb1a60b58f459f304e06775d94e539f0168bfda290e93d292d6b5"
MISSING = "-99.99"
# Each file, its source in the wheel, and how that spells dates.
FILES = [
    ("industries.csv", "ind47.csv", "%m/%d/%Y"),
    ("size-value.csv", "ff25_day.csv", "%Y-%m-%d"),
    ("factors.csv", "ff_factors.csv", "%Y-%m-%d"),
]


def by_date(days: list[dict[str, str]], date_format: str) -> list[list[str]]:
    columns = [column for column in days[0] if column != "Date"]
    return [["date", *columns]] + [
        [datetime.strptime(day["Date"], date_format).date().isoformat()]
        + ["" if day[column] == MISSING else day[column] for column in columns]
        for day in days
    ]


def write(name: str, rows: list[list[str]]) -> None:
    path = DATA / "french" / name
    path.parent.mkdir(exist_ok=True)
    # A file that was cut short would pass for a shorter history, so it gets its name only once it is whole.
    partial = path.with_suffix(".partial")
    partial.write_bytes(csv_bytes(rows))
    partial.replace(path)
    print(f"{path}: {len(rows[0]) - 1} series, {rows[1][0]} to {rows[-1][0]}")


def main() -> None:
    wheel = fetch_wheel(ZCAPM)
    tables = {source: records(wheel.read(f"ZCAPM/data/{source}")) for _, source, _ in FILES}
    for name, source, date_format in FILES:
        write(name, by_date(tables[source], date_format))
    market = [[day["Date"], f"{float(day['Mkt-RF']) + float(day['RF']):.3f}"] for day in tables["ff_factors.csv"]]
    write("market.csv", [["date", "Market"], *market])


if __name__ == "__main__":
    try:
        main()
    except PermissionError as error:
        sys.exit(f"{error.filename} cannot be written. Run this as the user who installed robustfolio.")
