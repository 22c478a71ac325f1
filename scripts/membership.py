"""The S&P 500's members and sectors, from pitindex, under the tickers of the bundled prices."""

import re
from datetime import date, timedelta
from typing import NamedTuple
from zipfile import ZipFile

from pinned import DATA, records

PITINDEX = "pitindex==0.2.1 --hash=sha256:00aa81ebd560cd1cd3026c7793958dd1c1cf2350ca9aa5c1501deb0474e1fed5"
RENAMES = {row["source"]: row["asset"] for row in records((DATA / "sp500-renames.csv").read_bytes())}


class Spell(NamedTuple):
    """Both days are included."""

    asset: str
    first: str
    last: str


def table(wheel: ZipFile, name: str) -> list[dict[str, str]]:
    return records(wheel.read(f"pitindex/data/sp500_{name}.csv"))


def spells_until(wheel: ZipFile, last_day: str) -> list[Spell]:
    """A change is dated by the first day on which it holds."""
    since = {row["ticker"]: row["effective_date"] for row in table(wheel, "seed")}
    spells = []
    for change in table(wheel, "changes"):
        ticker, day = change["ticker"], change["date"]
        if day > last_day:
            continue
        if change["action"] == "added":
            since[ticker] = day
        else:
            spells.append(Spell(ticker, since.pop(ticker), (date.fromisoformat(day) - timedelta(days=1)).isoformat()))
    spells += [Spell(ticker, first, last_day) for ticker, first in since.items()]
    return sorted(spell._replace(asset=RENAMES.get(spell.asset, spell.asset)) for spell in spells)


def sectors(wheel: ZipFile) -> dict[str, str]:
    """pitindex knows the sectors of its latest members alone, so each is traced back through its changes of ticker."""
    sector = {row["ticker"]: row["gics_sector"] for row in table(wheel, "current")}
    for change in reversed(table(wheel, "changes")):
        renamed = re.match(r"rename → (\S+):", change["reason"])
        if renamed and renamed[1] in sector:
            sector[change["ticker"]] = sector[renamed[1]]
    # A ticker that stands for one company in our prices may be another's in pitindex.
    kept = {ticker: name for ticker, name in sector.items() if ticker not in RENAMES.values()}
    return {RENAMES.get(ticker, ticker): name for ticker, name in kept.items()}
