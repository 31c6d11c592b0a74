"""Times stormcrest beside release 1.0.0 and its peers, and fails if their answers differ.

Usage: speed.py BUILD_FOLDER RELEASE_1_PROGRAM DATA_FOLDER. docs/speed.md lists the data.
"""

import functools
import gzip
import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

import numpy as np
from raschii import FentonWave
from virocon import get_DNVGL_Hs_Tz, get_OMAE2020_Hs_Tz

import baseline_records
import baseline_waves
import contours
import inputs

THRESHOLD_M = 8.5
# A predictive level and a best fit are different estimates, so only a gross error can show.
ROUTES_DIFFER = 0.1
Answer = TypeVar("Answer")


@dataclass
class Timed(Generic[Answer]):
    seconds: float
    answer: Answer


def timed(work: Callable[[], Answer], repeats: int) -> Timed[Answer]:
    """The median time, and the last answer."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    return Timed(statistics.median(seconds), answer)


def output_of(*command: object) -> bytes:
    return subprocess.run([str(word) for word in command], capture_output=True, check=True).stdout


def timed_program(*command: object, repeats: int) -> Timed[Any]:
    """The whole process, from its start to its JSON."""
    run = timed(lambda: output_of(*command, "--json"), repeats)
    return Timed(run.seconds, json.loads(run.answer))


def timed_kernel(*command: object) -> Timed[list[float]]:
    return Timed(**json.loads(output_of(*command)))


def peak_megabytes(*command: object) -> float:
    with tempfile.NamedTemporaryFile("r") as report:
        output_of("/usr/bin/time", "--format=%M", f"--output={report.name}", *command)
        return int(report.read()) * 1024 / 1e6


def require_same(name: str, ours: Sequence[float], theirs: Sequence[float], part: float) -> None:
    if any(not abs(a - b) <= part * abs(b) for a, b in zip(ours, theirs, strict=True)):
        sys.exit(f"{name}: the answers differ by over {part:.2%}: {ours} against {theirs}")


def print_ratio(name: str, ours_s: float, baseline_s: float) -> None:
    print(f"{name:<58}{ours_s:>10.3g}{baseline_s:>14.3g}{baseline_s / ours_s:>8.1f}", flush=True)


@dataclass
class Setting:
    program: Path
    kernels: Path
    release_1: Path
    data: Path
    scratch: Path


def compare_with_release_1(at: Setting, name: str, case: Path, repeats: int) -> float:
    """The two programs take turns. Returns our time."""
    programs = (at.program, at.release_1)
    runs = [[timed_program(each, "run", case, repeats=1) for each in programs]
            for _ in range(repeats)]
    ours_s, old_s = (statistics.median(run.seconds for run in side) for side in zip(*runs))
    ours, old = ([run.answer["design_load"]["total"][key] for key in ("force_n", "moment_nm")]
                 for run in runs[-1])
    require_same(name, ours, old, 5e-3)
    print_ratio(f"{name}, against 1.0.0", ours_s, old_s)
    return float(ours_s)


def compare_studies(at: Setting) -> None:
    buoys = at.data / "ndbc"
    platform = inputs.write_platform_case(buoys / "46001", THRESHOLD_M, at.scratch / "g.toml")
    compare_with_release_1(at, "The gravity platform on 46001", platform, 9)
    small, large = (inputs.write_sweep_case(buoys / "46029", copies, at.scratch / f"{copies}")
                    for copies in (1, 10))
    small_s = compare_with_release_1(at, "The jacket's sweep on 46029", small, 5)
    memory = timed(lambda: peak_megabytes(at.program, "run", large, "--json"), 1)
    print(f"With ten times the members: {memory.seconds:.1f} s, which is "
          f"{memory.seconds / small_s:.1f} times as long, and {memory.answer:.0f} MB", flush=True)
    warped = inputs.write_sweep_case(buoys / "46029", 1, at.scratch / "warped", warp_m=0.1)
    compare_with_release_1(at, "The sweep with no symmetry", warped, 1)


def compare_extremes(at: Setting) -> None:
    record = at.data / "ndbc/46001"
    files = sorted(record.glob("*.txt.gz"))
    ours = timed_program(at.program, "criteria", record, repeats=1)
    table_s = timed(lambda: output_of(at.program, "criteria", record), 9).seconds
    pandas: Timed[Any] = timed(lambda: baseline_records.read_record(files), 3)
    peer = timed(lambda: baseline_records.fit_peaks(pandas.answer.WVHT, THRESHOLD_M, 1000), 1)
    century = next(row for row in ours.answer["criteria"] if row["years"] == 100)
    require_same("the 100-year Hs", [century["hs_m"]], [peer.answer], ROUTES_DIFFER)
    print_ratio("criteria on 46001, against pandas and pyextremes", table_s,
                pandas.seconds + peer.seconds)

    hs_m = pandas.answer.WVHT.truncate("1984", "2024").resample("3h").first().dropna()
    hs_m.rename("hs_m").to_csv(at.scratch / "series.csv", date_format="%Y-%m-%dT%H:%MZ")
    peer = timed(lambda: baseline_records.fit_peaks(hs_m, THRESHOLD_M, None), 15)
    for draws, name in [(0, "A series in memory"), (1000, "The same with intervals")]:
        kernel = timed_kernel(at.kernels, "criteria", at.scratch / "series.csv", draws)
        require_same("the 100-year Hs", kernel.answer, [peer.answer], ROUTES_DIFFER)
        print_ratio(f"{name}, against pyextremes' best fit", kernel.seconds, peer.seconds)


def compare_contours(at: Setting) -> None:
    both = at.scratch / "twenty-years.txt"
    first, second = (gzip.decompress((at.data / f"benchmark/{name}.txt.gz").read_bytes())
                     for name in ("A", "Ar"))
    both.write_bytes(first + second.partition(b"\n")[2])
    ours = timed_kernel(at.kernels, "contour", both)
    sea_states = contours.read_sea_states(both)
    for name, model in [("OMAE2020", get_OMAE2020_Hs_Tz), ("DNV", get_DNVGL_Hs_Tz)]:
        peer = timed(functools.partial(contours.virocon_contour, sea_states, model), 3)
        print_ratio(f"A contour, against virocon's {name} model", ours.seconds, peer.seconds)


def compare_load_cases(at: Setting) -> None:
    model = at.data / "structures/OC4Jacket_HydroDyn.dat"
    case = inputs.write_load_cases(model, at.scratch / "oc4")
    ours = timed_program(at.program, "run", case, repeats=7)
    frame = inputs.read_frame(case.parent / "cases-results/resolved-case.toml")
    numpy = timed(lambda: [
        peak for each in inputs.LOAD_CASES
        for peak in baseline_waves.load_case_peaks(frame, each.sea, each.from_deg, step_m=1.5)], 1)
    peaks = [each[key] for each in ours.answer["load_cases"] for key in ("force_n", "moment_nm")]
    require_same("the load cases", peaks, numpy.answer, 5e-3)
    print_ratio("100 load cases on the OC4 jacket, against NumPy", ours.seconds, numpy.seconds)


def compare_waves(at: Setting) -> None:
    frame = inputs.make_jacket()
    ours = timed_kernel(at.kernels, "jacket", inputs.write_jacket_case(frame, at.scratch / "300"))
    numpy = timed(lambda: [
        peak for heading in range(8)
        for peak in baseline_waves.frame_peaks(frame, inputs.SEA, 45 * heading, step_m=3)], 1)
    require_same("the jacket", ours.answer, numpy.answer, 5e-3)
    print_ratio("300 members in the group, against NumPy", ours.seconds, numpy.seconds)

    ours = timed_kernel(at.kernels, "stream")
    peer: Timed[Any] = timed(lambda: FentonWave(18, 40, period=12, N=24), 3)
    crest_m = float(np.ravel(peer.answer.surface_elevation(0))[0]) - 40
    require_same("the stream function", ours.answer, [peer.answer.length, crest_m], 1e-3)
    print_ratio("One stream-function wave, against raschii", ours.seconds, peer.seconds)


def main(build: Path, release_1: Path, data: Path) -> None:
    print(f"{'':<58}{'Ours (s)':>10}{'Baseline (s)':>14}{'Ratio':>8}")
    with tempfile.TemporaryDirectory() as folder:
        at = Setting(build / "stormcrest", build / "bench_kernels", release_1, data, Path(folder))
        for compare in (compare_extremes, compare_contours, compare_load_cases, compare_waves,
                        compare_studies):
            compare(at)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
