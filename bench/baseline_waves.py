"""Baselines for a stream-function wave and for a frame in the wave group, in NumPy and SciPy."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize_scalar, root

GRAVITY = 9.81
DENSITY = 1025.0


@dataclass
class Sea:
    height_m: float
    tp_s: float
    depth_m: float


@dataclass
class Frame:
    """Members as rows of their two ends, with one pair of coefficients."""

    starts_m: np.ndarray
    ends_m: np.ndarray
    diameters_m: np.ndarray
    cm: float
    cd: float


def wavenumbers(omega: np.ndarray, depth_m: float) -> np.ndarray:
    deep = omega**2 * depth_m / GRAVITY
    kd = deep / np.sqrt(np.tanh(deep))
    for _ in range(4):
        tanh = np.tanh(kd)
        kd = kd - (kd * tanh - deep) / (tanh + kd * (1 - tanh**2))
    return kd / depth_m


def stream_wave(height_m: float, period_s: float, depth_m: float, terms: int) -> list[float]:
    """The length and crest, by Fenton's equations in units of g and k, raising the wave twice."""
    j = np.arange(1, terms + 1)[:, None]
    phase = np.pi * np.arange(terms + 1) / terms
    cos, sin = np.cos(j * phase), np.sin(j * phase)
    frequency = 2 * np.pi / period_s * np.sqrt(depth_m / GRAVITY)

    def residuals(x: np.ndarray, height: float) -> np.ndarray:
        eta, b = x[: terms + 1], x[terms + 1:-3, None]
        kd, flux, head = x[-3:]
        speed = frequency / np.sqrt(kd)
        sinh = b * np.sinh(j * (eta + kd)) / np.cosh(j * kd)
        cosh = b * np.cosh(j * (eta + kd)) / np.cosh(j * kd)
        u, w = (j * cosh * cos).sum(0) - speed, (j * sinh * sin).sum(0)
        return np.concatenate([
            (sinh * cos).sum(0) - speed * eta - flux,
            (u**2 + w**2) / 2 + eta - head,
            [np.trapz(eta) / terms, eta[0] - eta[-1] - height * kd],
        ])

    kd = float(wavenumbers(np.array(2 * np.pi / period_s), depth_m)) * depth_m
    half, speed = kd * height_m / depth_m / 2, np.sqrt(np.tanh(kd))
    still = np.concatenate([np.zeros(2 * terms + 1), [kd, 0, speed**2 / 2]])
    x = still.copy()
    x[: terms + 2] = np.append(half / 2 * np.cos(phase), half / 2 / speed)
    options = {"eps": 1e-10}  # The default does not converge, and Levenberg-Marquardt is slower.
    x = root(residuals, x, args=(height_m / depth_m / 2,), options=options).x
    solution = root(residuals, 2 * x - still, args=(height_m / depth_m,), options=options)
    if np.abs(solution.fun).max() > 1e-6:
        raise RuntimeError(f"the baseline did not converge: {solution.message}")
    k = solution.x[-3] / depth_m
    return [2 * np.pi / k, solution.x[0] / k]


@dataclass
class Group:
    omega: np.ndarray
    k: np.ndarray
    amplitudes_m: np.ndarray
    angles: np.ndarray
    spreading: np.ndarray  # By frequency, then by angle.


def make_group(sea: Sea) -> Group:
    """The mean JONSWAP group, in bands that repeat after 24 peak periods, and 36 directions."""
    w = 0.5 + (np.arange(132) + 0.5) / 24
    peak = np.exp(-(((w - 1) / np.where(w < 1, 0.07, 0.09)) ** 2) / 2)
    energy = w**-5 * np.exp(-1.25 / w**4) * 3.3**peak
    lag = minimize_scalar(
        lambda t: energy @ np.cos(2 * np.pi * w * t), bounds=(0.2, 0.7), method="bounded"
    ).x
    amplitudes = energy * (1 - np.exp(2j * np.pi * w * lag))
    angles = (np.arange(36) + 0.5) * np.pi / 18 - np.pi
    spreading = np.cos(angles / 2) ** (40 * np.where(w < 1, w**5, w**-2.5))[:, None]
    omega = 2 * np.pi * w / sea.tp_s
    return Group(
        omega,
        wavenumbers(omega, sea.depth_m),
        amplitudes * sea.height_m / 2 / amplitudes.real.sum(),
        angles,
        spreading / spreading.sum(1, keepdims=True),
    )


def wheeler_flow(
    group: Group, sea: Sea, points: np.ndarray, basis: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The elevation (point, time) and the six motions (point, motion, time) in the wave's frame.

    Each point's mapped level moves, so it is interpolated among six Chebyshev levels in its range.
    """
    depth, k = sea.depth_m, group.k
    cos, sin = np.cos(group.angles), np.sin(group.angles)
    distance = points[:, :1] * cos + points[:, 1:2] * sin
    waves = np.exp(1j * k[:, None, None] * distance)
    weights = group.spreading[:, :, None] * np.stack([cos, sin, np.ones_like(cos)], -1)
    means = (waves @ weights).transpose(1, 2, 0) * group.amplitudes_m

    def in_time(amplitudes: np.ndarray) -> np.ndarray:
        parts = np.ascontiguousarray(amplitudes).view(float)
        return (parts.reshape(-1, len(basis)) @ basis).reshape(*amplitudes.shape[:-1], -1)

    eta = in_time(means[:, 2])
    mapped = np.log1p(-np.minimum(depth * (points[:, 2:] - eta) / (depth + eta), 0) / 2)
    low, span = mapped.min(1, keepdims=True), np.ptp(mapped, axis=1, keepdims=True) + 1e-9
    nodes = (1 - np.cos((np.arange(6) + 0.5) * np.pi / 6)) / 2
    z = -2 * np.expm1(low + span * nodes)[:, :, None]
    direct, reflected = np.exp(k * z), np.exp(-k * (2 * depth + z))
    speed = GRAVITY * k / group.omega / (1 + np.exp(-2 * k * depth))
    decay = np.stack([direct + reflected, direct + reflected, -1j * (direct - reflected)], 2)
    velocity = decay * (speed * means)[:, None]
    levels = in_time(np.concatenate([velocity, -1j * group.omega * velocity], 2))
    powers = np.polynomial.polynomial.polyvander((mapped - low) / span, 5)
    lagrange = powers @ np.linalg.inv(np.vander(nodes, increasing=True))
    return eta, np.einsum("ptl,plmt->pmt", lagrange, levels)


def frame_peaks(frame: Frame, sea: Sea, from_deg: float, step_m: float) -> list[float]:
    """The largest force and moment by Morison's equation, on strips of up to step_m."""
    bearing = np.radians(from_deg)
    travel = np.array([-np.sin(bearing), -np.cos(bearing), 0])
    turn = np.array([travel, [-travel[1], travel[0], 0], [0, 0, 1]]).T
    spans = (frame.ends_m - frame.starts_m) @ turn
    lengths = np.linalg.norm(spans, axis=1)
    counts = np.ceil(lengths / step_m).astype(int)
    member = np.repeat(np.arange(len(counts)), counts)
    along = (np.arange(len(member)) - (np.cumsum(counts) - counts)[member] + 0.5) / counts[member]
    points = (frame.starts_m @ turn)[member] + along[:, None] * spans[member]

    group = make_group(sea)
    phases = group.omega[:, None] * sea.tp_s * np.arange(-192, 257) / 128
    basis = np.stack([np.cos(phases), np.sin(phases)], 1).reshape(-1, phases.shape[1])
    force, moment = np.zeros(basis.shape[1]), np.zeros(basis.shape[1])
    for chunk in np.array_split(np.arange(len(member)), len(member) // 64):
        at, own = points[chunk], member[chunk]
        eta, motion = wheeler_flow(group, sea, at, basis)
        axis = (spans / lengths[:, None])[own, :, None]
        v, a = (m - axis * (axis * m).sum(1, keepdims=True) for m in np.split(motion, 2, 1))
        radius = frame.diameters_m[own, None, None] / 2
        speed = np.linalg.norm(v, axis=1, keepdims=True)
        load = DENSITY * radius * (frame.cm * np.pi * radius * a + frame.cd * speed * v)
        rise = np.abs(spans[own, 2:]) / counts[own, None] + 1e-9
        wet = np.clip((eta - at[:, 2:]) / rise + 0.5, 0, 1) * (lengths / counts)[own, None]
        force += (wet * load[:, 0]).sum(0)
        moment += (wet * ((at[:, 2:] + sea.depth_m) * load[:, 0] - at[:, :1] * load[:, 2])).sum(0)
    return [float(np.abs(force).max()), float(np.abs(moment).max())]
