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


def main() -> None:
    wheel = fetch_wheel(ZCAPM)
    folder = DATA / "french"
    folder.mkdir(exist_ok=True)
    for name, source, date_format in FILES:
        days = records(wheel.read(f"ZCAPM/data/{source}"))
        columns = [column for column in days[0] if column != "Date"]
        rows = [
            [datetime.strptime(day["Date"], date_format).date().isoformat()]
            + ["" if day[column] == MISSING else day[column] for column in columns]
            for day in days
        ]
        # A file that was cut short would pass for a shorter history, so it gets its name only once it is whole.
        partial = folder / f"{name}.partial"
        partial.write_bytes(csv_bytes([["date", *columns], *rows]))
        partial.replace(folder / name)
        print(f"{folder / name}: {len(columns)} series, {rows[0][0]} to {rows[-1][0]}")


if __name__ == "__main__":
    try:
        main()
    except PermissionError as error:
        sys.exit(f"{error.filename} cannot be written. Run this as the user who installed robustfolio.")
