"""The cases that the benchmark runs. The jacket and the long record are synthetic."""

import gzip
import itertools
import re
from pathlib import Path

import numpy as np

from baseline_waves import Frame, Sea

SEA = Sea(height_m=22, tp_s=14, depth_m=100)
PROJECT = Path(__file__).resolve().parent.parent


def make_jacket(copies: int = 1) -> Frame:
    """300 members: four legs, twelve X-braced bays with their horizontals, and plan braces.

    Copies of it are turned evenly about its axis, only to make more work.
    """
    levels = np.linspace(-100, 14, 13)
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
    rings = [np.column_stack([corners * (12 - z / 10), np.full(4, z)]) for z in levels]
    members = []
    for below, above in itertools.pairwise(rings):
        middles = (above + np.roll(above, 1, 0)) / 2
        for i in range(4):
            members += [
                (below[i], above[i], 1.8),
                (below[i], above[i - 1], 0.8),
                (below[i - 1], above[i], 0.8),
                (above[i], middles[i], 0.6),
                (middles[i], above[i - 1], 0.6),
                (middles[i], middles[i - 1], 0.5),
            ]
        members.append((middles[0], middles[2], 0.5))
    starts, ends, diameters = (np.array(column) for column in zip(*members))
    angles = np.arange(copies) * np.pi / 2 / copies
    turns = np.array([
        [[np.cos(a), np.sin(a), 0], [-np.sin(a), np.cos(a), 0], [0, 0, 1]] for a in angles
    ])
    return Frame(
        (starts @ turns).reshape(-1, 3),
        (ends @ turns).reshape(-1, 3),
        np.tile(diameters, copies),
        cm=1.2,
        cd=1.05,
    )


def write_jacket_case(frame: Frame, folder: Path) -> Path:
    folder.mkdir()
    rows = np.column_stack([frame.starts_m, frame.ends_m, frame.diameters_m])
    header = "group,x1,y1,z1,x2,y2,z2,diameter"
    np.savetxt(folder / "members.csv", rows, "jacket" + ",%.9g" * 7, header=header, comments="")
    case = folder / "jacket.toml"
    case.write_text(
        f'title = "Synthetic jacket"\nsite.depth = {SEA.depth_m}\n'
        f"design = {{height = {SEA.height_m}, tp = {SEA.tp_s}}}\n"
        'waves.stretching = "wheeler"\nstructure.members = "members.csv"\n'
        f"zone = [{{cm = {frame.cm}, cd = {frame.cd}}}]\n"
    )
    return case


def write_platform_case(record: Path, threshold_m: float, case: Path) -> Path:
    """The fitted gravity platform of data/, in the design wave of a record."""
    example = (PROJECT / "data/gulf-of-alaska.toml").read_text()
    case.write_text(
        f"records.files = ['{record}']\nextremes.threshold = {threshold_m}\n"
        + example[example.index("[site]"):example.index("[climate]")]
        + example[example.index("[[member]]"):]
    )
    return case


def write_long_record(files: list[Path], copies: int, folder: Path) -> Path:
    """The record repeated every 56 years. 29 February is left out, as not every year has one."""
    folder.mkdir()
    for path in files:
        text = re.sub(rb"(?m)^\d+ 02 29 .*\n", b"", gzip.decompress(path.read_bytes()))
        text = re.sub(rb"\n(\d\d) ", rb"\n19\1 ", text)
        years = sorted(map(int, set(re.findall(rb"\n(\d{4}) ", text))), reverse=True)
        for copy in range(copies):
            moved = text
            for year in years:
                moved = moved.replace(b"\n%d " % year, b"\n%d " % (year + 56 * copy))
            packed = gzip.compress(b"# synthetic\n" + moved, compresslevel=4)
            (folder / f"{copy}-{path.name}").write_bytes(packed)
    return folder
