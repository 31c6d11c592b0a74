"""Baselines for reading NDBC files and fitting storm peaks, in pandas and SciPy."""

import gzip
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.stats import genpareto

HOURS_PER_YEAR = 365.25 * 24


@dataclass
class PeakFit:
    count: int
    shape: float
    scale_m: float
    hs_100_years_m: float
    interval_m: list[float]


def read_file(path: Path) -> pd.DataFrame:
    """Only the columns that stormcrest keeps are converted."""
    with gzip.open(path, "rt") as file:
        names = file.readline().lstrip("#").split()
        has_units = file.readline().startswith("#")
    names[0] = "YY"
    wanted = [name for name in "YY MM DD hh mm WVHT DPD APD MWD".split() if name in names]
    rows = pd.read_csv(
        path, delim_whitespace=True, names=names, usecols=wanted, skiprows=1 + has_units
    )
    rows = rows[(rows.WVHT > 0) & (rows.WVHT < 99)]
    year = np.where(rows.YY < 100, rows.YY + 1900, rows.YY)
    months = ((year - 1970) * 12 + rows.MM.to_numpy() - 1).astype("datetime64[M]")
    minutes = (rows.DD - 1) * 1440 + rows.hh * 60 + rows.get("mm", 0)
    time = months + minutes.to_numpy().astype("timedelta64[m]")
    return rows[["WVHT", "DPD", "APD", "MWD"]].assign(time=time)


def read_record(files: list[Path]) -> pd.DataFrame:
    """One row for each instant, the highest where they repeat."""
    rows = pd.concat([read_file(path) for path in files])
    return rows.sort_values(["time", "WVHT"]).drop_duplicates("time", keep="last")


def fit_peaks(record: pd.DataFrame, threshold_m: float, resamples: int) -> PeakFit:
    """The generalised Pareto fit to peaks 48 h apart, with a bootstrap interval."""
    hours = (record.time - record.time.iloc[0]).dt.total_seconds().to_numpy() / 3600
    steps = np.diff(hours)
    years = steps[steps <= 6].sum() / HOURS_PER_YEAR
    above = record.WVHT.to_numpy() > threshold_m
    starts = np.flatnonzero(np.diff(hours[above], prepend=-np.inf) > 48)
    excesses = np.maximum.reduceat(record.WVHT.to_numpy()[above], starts) - threshold_m

    def level_m(shape: float, scale_m: float) -> float:
        chance = years / (100 * len(excesses))
        return threshold_m + float(genpareto.isf(chance, shape, scale=scale_m))

    shape, _, scale_m = genpareto.fit(excesses, floc=0)
    levels = []
    for sample in np.random.default_rng(1).choice(excesses, (resamples, len(excesses))):
        refit = genpareto.fit(sample, shape, floc=0, scale=scale_m)
        levels.append(level_m(refit[0], refit[2]))
    interval = list(np.percentile(levels, [5, 95]))
    return PeakFit(len(excesses), shape, scale_m, level_m(shape, scale_m), interval)
