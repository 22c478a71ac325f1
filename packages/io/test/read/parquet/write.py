"""Writes the files beside it, with pandas, pyarrow and polars."""
import datetime

import pandas as pd
import polars as pl

DAYS = pd.date_range("2021-03-15", periods=2)
NEW_YORK = "America/New_York"


def frame(dates, **others):
    return pd.DataFrame({**others, "date": dates, "Nestlé": [1.5, 1.6]})


fetched = pd.Timestamp("2022-01-03 10:00", tz=NEW_YORK)
frame(DAYS.date, fetched=fetched, local=DAYS).to_parquet("zone-of-another-column.parquet")
frame(DAYS.tz_localize("+09:00"), fetched=fetched).to_parquet("two-zones.parquet")
frame(DAYS + pd.Timedelta("23:59:59.999999")).to_parquet("ends-of-days.parquet")
frame(DAYS.to_period("D"), time=datetime.time(16), delay=pd.Timedelta("1s")).to_parquet("periods-and-times.parquet")
evenings = DAYS + pd.Timedelta("21h")
pl.from_pandas(frame(evenings.tz_localize(NEW_YORK))).write_parquet("polars-evenings.parquet")
pl.from_pandas(frame(evenings.tz_localize(NEW_YORK).tz_convert("UTC"))).write_parquet("utc.parquet")
periods = {kind: pd.period_range("2021-03-12", periods=2, freq=kind) for kind in ["B", "W-FRI", "W", "M", "Q", "Y", "h"]}
pd.DataFrame(periods).to_parquet("periods.parquet")
pd.DataFrame({"date": DAYS, "A": pd.array([1.5, -9.9], "float32")}).to_parquet("float32.parquet")
wide = pl.DataFrame({"date": DAYS.date.tolist(), "nested": [[1], [2]], **{f"S{i}": [i, -i] for i in range(1, 71)}})
wide.write_parquet("wide.parquet", statistics=False)
late = pd.DataFrame({"date": DAYS, "A": [1.5, 1.6], "B": [None, 2.5]})
late.to_parquet("lz4.parquet", compression="lz4", row_group_size=1)
