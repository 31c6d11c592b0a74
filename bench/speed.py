"""Times stormcrest beside Python baselines, and checks that both give the same answers.

Usage: speed.py BUILD_FOLDER RECORD_FOLDER. It fails if answers differ, not if a target is missed.
"""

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

import baseline_records
import baseline_waves
import inputs

THRESHOLD_M = 8.5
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


def print_ratio(name: str, ours_s: float, baseline_s: float, target: float) -> None:
    ratio = baseline_s / ours_s
    print(
        f"{name:<34}{1e3 * ours_s:>10.4g}{1e3 * baseline_s:>14.5g}{ratio:>8.1f}{target:>8g}"
        + ("" if ratio >= target else "  missed"),
        flush=True,
    )


def compare_records(program: Path, record: Path, files: list[Path], scratch: Path) -> None:
    ours = timed_program(program, "inspect", record, repeats=15)
    pandas: Timed[Any] = timed(lambda: baseline_records.read_record(files), 3)
    kept = ours.answer["record"]
    require_same(
        "the record",
        [kept["samples"] + kept["rows"]["spikes"], kept["max_hs_m"]],
        [len(pandas.answer), pandas.answer.WVHT.max()],
        0,
    )
    print_ratio("Read and merge, against pandas", ours.seconds, pandas.seconds, 25)
    unzip = ["gzip", "-dc", *map(str, files)]
    gzip = timed(lambda: subprocess.run(unzip, stdout=subprocess.DEVNULL, check=True), 7)
    print_ratio("The same, against gzip -dc", ours.seconds, gzip.seconds, 1)

    scipy = timed(lambda: baseline_records.fit_peaks(pandas.answer, THRESHOLD_M, 1000), 1)
    fit = scipy.answer
    case = inputs.write_platform_case(record, THRESHOLD_M, scratch / "platform.toml")
    for name, target, command in [
        ("extremes", 15, ["extremes", str(record), f"--threshold={THRESHOLD_M}"]),
        ("run, with the gravity platform", 7, ["run", str(case)]),
    ]:
        ours = timed_program(program, *command, repeats=7)
        peaks = ours.answer["extremes"]["storm_peaks"]
        century = next(value for value in peaks["return_values"] if value["years"] == 100)
        require_same(
            name,
            [peaks["count"], 1 + peaks["shape"], peaks["scale_m"], century["hs_m"]],
            [fit.count, 1 + fit.shape, fit.scale_m, fit.hs_100_years_m],
            1e-3,
        )
        print_ratio(name, ours.seconds, pandas.seconds + scipy.seconds, target)


def compare_waves(kernels: Path, jacket_case: Path) -> None:
    frame = inputs.make_jacket()
    ours = timed_kernel(kernels, "jacket", jacket_case)
    numpy = timed(
        lambda: [
            peak
            for heading in range(8)
            for peak in baseline_waves.frame_peaks(frame, inputs.SEA, 45 * heading, step_m=3)
        ],
        1,
    )
    require_same("the jacket", ours.answer, numpy.answer, 5e-3)
    print_ratio("300-member jacket, 8 headings", ours.seconds, numpy.seconds, 10)

    ours = timed_kernel(kernels, "stream")
    scipy = timed(lambda: baseline_waves.stream_wave(18, 12, 40, 24), 15)
    require_same("the stream function", ours.answer, scipy.answer, 1e-5)
    print_ratio("One stream-function wave", ours.seconds, scipy.seconds, 200)


def print_growth(name: str, program: Path, case: Path, tenfold_case: Path) -> None:
    seconds = [timed_program(program, "run", c, repeats=3).seconds for c in (case, tenfold_case)]
    memory = [peak_megabytes(program, "run", c) for c in (case, tenfold_case)]
    print(
        f"{name}: {seconds[0]:.2f} s and {memory[0]:.0f} MB; at ten times the size, "
        f"{seconds[1] / seconds[0]:.1f} and {memory[1] / memory[0]:.1f} times as much",
        flush=True,
    )


def main(build: Path, record: Path) -> None:
    program = build / "stormcrest"
    files = sorted(record.glob("*.txt.gz"))
    if not files:
        sys.exit(f"{record} holds no .txt.gz files; name the folder of buoy 46001")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        jacket = inputs.write_jacket_case(inputs.make_jacket(), scratch / "jacket")
        print(f"{'':<34}{'Ours (ms)':>10}{'Baseline (ms)':>14}{'Ratio':>8}{'Target':>8}")
        compare_records(program, record, files, scratch)
        compare_waves(build / "bench_kernels", jacket)

        long_record = inputs.write_long_record(files, 10, scratch / "long")
        long_case = inputs.write_platform_case(long_record, THRESHOLD_M, scratch / "long.toml")
        print_growth("The record's study", program, scratch / "platform.toml", long_case)
        jackets = inputs.write_jacket_case(inputs.make_jacket(10), scratch / "jackets")
        print_growth("The jacket's study", program, jacket, jackets)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
