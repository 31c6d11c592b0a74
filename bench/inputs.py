"""The cases that the benchmark runs. Its jackets are synthetic, but for an imported model."""

import itertools
import operator
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from baseline_waves import Frame, Sea

SEA = Sea(height_m=22, tp_s=14, depth_m=100)
PROJECT = Path(__file__).resolve().parent.parent


def make_jacket() -> Frame:
    """300 members: four legs, twelve X-braced bays with their horizontals, and plan braces."""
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
    return Frame(starts, ends, diameters, cm=1.2, cd=1.05)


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


def write_sweep_case(record: Path, copies: int, folder: Path, warp_m: float = 0) -> Path:
    """The jacket of data/ on a record, with the default sweep. Copies are turned about its axis.

    A warp moves each joint by up to that much, which leaves the frame without any symmetry.
    """
    folder.mkdir()
    members = pd.read_csv(PROJECT / "data/jacket-members.csv", comment="#", skipinitialspace=True)
    turned = []
    for copy in range(copies):
        turned.append(members.assign(name=members["name"] + f" {copy}"))
        for x, y in [("from_x", "from_y"), ("to_x", "to_y")]:
            places = (members[x] + 1j * members[y]) * np.exp(0.5j * np.pi * copy / copies)
            places += warp_m * np.exp(1j * (members[x] + 2 * members[y] + 1))
            turned[-1][x], turned[-1][y] = np.real(places), np.imag(places)
    pd.concat(turned).to_csv(folder / "jacket-members.csv", index=False)
    text = (PROJECT / "data/jacket.toml").read_text()
    text = re.sub(r"(?s)\[climate\].*?\n\n", f"[records]\nfiles = ['{record}']\n\n", text)
    text = re.sub(r"(?s)\[sweep\].*?\n\n", "[sweep]\n\n", text)
    case = folder / "jacket.toml"
    case.write_text(text.replace("[design]\n", '[design]\nbreaking = "cap"\n'))
    return case


@dataclass
class LoadCase:
    sea: Sea
    from_deg: float


LOAD_CASES = [LoadCase(Sea(height_m=8 + i % 10, tp_s=11 + i // 10 * 0.4, depth_m=50), 37 * i % 360)
              for i in range(100)]


def write_load_cases(model: Path, folder: Path) -> Path:
    """Without the changed assumptions and the end pressure, which the baseline does not have."""
    folder.mkdir()
    rows = [f"{each.sea.height_m},{each.sea.tp_s},{each.from_deg}\n" for each in LOAD_CASES]
    (folder / "cases.csv").write_text("height,period,from_direction\n" + "".join(rows))
    case = folder / "cases.toml"
    case.write_text(f"site.depth = 50\nstructure = {{members = '{model}', end_pressure = false}}\n"
                    "loads = {cases = 'cases.csv', sensitivity = false}\n")
    return case


def read_frame(resolved_case: Path) -> Frame:
    """Prismatic members with one cm and cd, cut at the bed and at one zone of marine growth."""
    case = tomllib.loads(resolved_case.read_text())
    (zone,) = case["zone"]
    levels = [-case["site"]["depth"], zone["bottom"], zone["top"], np.inf]
    parts = []
    for member in case["member"]:
        low, high = np.array(sorted([member["from"], member["to"]], key=operator.itemgetter(2)))
        for i, bounds in enumerate(itertools.pairwise(levels)):
            ends = np.clip((np.array(bounds) - low[2]) / (high[2] - low[2] + 1e-12), 0, 1)
            if ends[1] > ends[0]:
                parts.append((*(low + ends[:, None] * (high - low)),
                              member["diameter"][0] + 2 * zone["marine_growth"] * (i == 1)))
    starts, tops, diameters = (np.array(column) for column in zip(*parts))
    return Frame(starts, tops, diameters, cm=case["member"][0]["cm"], cd=case["member"][0]["cd"])
