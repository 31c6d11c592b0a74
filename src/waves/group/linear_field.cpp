// The flow under a sum of linear waves. A wave of complex elevation A has the velocities
//
//   horizontal:  (g k / omega) A cosh k(d+z) / cosh kd
//   vertical:    -i (g k / omega) A sinh k(d+z) / cosh kd
//
// and the acceleration is their time derivative. The dynamic pressure is rho g A cosh k(d+z) /
// cosh kd. The mean over a member's section of radius R
// multiplies each wave by 2 J_1(kR) / kR.
//
// Linear theory holds only up to still water, and above it the sum over a spectrum's tail diverges.
// So a point in the crest either takes the flow at z = 0, or every level z takes the flow at d (z -
// eta) / (d + eta). The second is the stretching of Wheeler (1970), J. Petroleum Technology 22,
// 359-367.

#include "waves/group/linear_field.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/constants.hpp"
#include "core/math/vector.hpp"
#include "core/math/vectorised.hpp"
#include "waves/group/direction_sums.hpp"
#include "waves/group/time_synthesis.hpp"
#include "waves/hyperbolic.hpp"

namespace stormcrest {
namespace {

/// The step of LevelGrid. Each gap between levels is about this part wider than the one above.
constexpr double level_growth = 0.2;

/// The factors that turn each harmonic's velocity in SurfaceAmplitudes into that at a level. Each
/// is given twice, for the real and the imaginary part.
struct Decay {
  std::vector<double> horizontal{};
  std::vector<double> vertical{};
};

Decay decay_at(const LinearField& field, double z_m, double section_radius_m) {
  Decay decay;
  decay.horizontal.reserve(2 * field.harmonics.size());
  decay.vertical.reserve(2 * field.harmonics.size());
  for (const Harmonic& harmonic : field.harmonics) {
    const double k = harmonic.wavenumber;
    if ((k - field.harmonics.front().wavenumber) * z_m < negligible_decay_exponent) {
      break;
    }
    const DepthFactors factors = depth_factors(k, field.depth_m, z_m);
    const double mean = disc_mean(k * section_radius_m);
    decay.horizontal.insert(decay.horizontal.end(), 2, mean * factors.horizontal);
    decay.vertical.insert(decay.vertical.end(), 2, mean * factors.vertical);
  }
  return decay;
}

/// The three velocities at a level, on the grid of times.
Signals velocities_at(const TimeSynthesis& synthesis, const SurfaceAmplitudes& surface,
                      const Decay& decay) {
  const std::size_t terms = decay.horizontal.size();
  std::vector<double> amplitudes(3 * terms);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const std::vector<double>& factors = axis == 2 ? decay.vertical : decay.horizontal;
    std::transform(factors.begin(), factors.end(), surface.velocity_m_s[axis].begin(),
                   &amplitudes[axis * terms], std::multiplies<>());
  }
  return synthesis.on_grid(amplitudes, terms / 2);
}

/// The arguments are each velocity's values under the stencil.
void set_motion(const TimeSynthesis::Stencil& stencil, const double* x, const double* y,
                const double* z, Flow& flow) {
  flow.velocity_m_s = {.x = apply_taps(stencil.value, x),
                       .y = apply_taps(stencil.value, y),
                       .z = apply_taps(stencil.value, z)};
  flow.acceleration_m_s2 = {.x = apply_taps(stencil.rate, x),
                            .y = apply_taps(stencil.rate, y),
                            .z = apply_taps(stencil.rate, z)};
}

STORMCREST_VECTORISED void follow_level(const TimeSynthesis& synthesis, const Signals& velocities,
                                        Flow* flows) {
  for (const TimeSynthesis::Stencil& stencil : synthesis.stencils()) {
    set_motion(stencil, velocities[0] + stencil.first, velocities[1] + stencil.first,
               velocities[2] + stencil.first, *flows++);
  }
}

/// Interpolates the flow among the four nearest levels by Lagrange's cubic. `positions` holds the
/// fractional index among the levels at each instant. The levels that it needs must be filled.
STORMCREST_VECTORISED void follow_surface(const TimeSynthesis& synthesis,
                                          std::span<const Signals> levels, const double* positions,
                                          Flow* flows) {
  for (const TimeSynthesis::Stencil& stencil : synthesis.stencils()) {
    const int start =
        std::clamp(static_cast<int>(*positions) - 1, 0, static_cast<int>(levels.size()) - 4);
    const double s = *positions++ - start;
    const double outer = (s - 1) * (s - 2) * (1.0 / 6);
    const double inner = s * (s - 3) * 0.5;
    const std::array cubic{(3 - s) * outer, (s - 2) * inner, (1 - s) * inner, s * outer};
    std::array<TimeSynthesis::Taps, 3> mixed{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      for (std::size_t i = 0; i < cubic.size(); ++i) {
        const double* values = levels[start + i][axis] + stencil.first;
#pragma omp simd
        for (std::size_t tap = 0; tap < TimeSynthesis::taps; ++tap) {
          mixed[axis][tap] += cubic[i] * values[tap];
        }
      }
    }
    set_motion(stencil, mixed[0].data(), mixed[1].data(), mixed[2].data(), *flows++);
  }
}

/// Levels z = scale (1 - exp(step index)) from the surface to the bed: close where the shortest
/// waves are felt and wide below, so that cubic interpolation is good to 1e-4 at every frequency.
class LevelGrid {
 public:
  explicit LevelGrid(const LinearField& field)
      : field_(field),
        scale_m_(std::min(2 / field.harmonics.back().wavenumber, field.depth_m / 2)),
        decays_(static_cast<std::size_t>(
                    std::ceil(std::log1p(field.depth_m / scale_m_) / level_growth)) +
                1),
        step_(std::log1p(field.depth_m / scale_m_) / static_cast<double>(decays_.size() - 1)) {}

  std::size_t size() const { return decays_.size(); }
  double position(double z_m) const { return std::log(1 - z_m / scale_m_) / step_; }

  const Decay& decay(std::size_t level, double section_radius_m) {
    if (section_radius_m != section_radius_m_) {
      section_radius_m_ = section_radius_m;
      decays_.assign(decays_.size(), {});
    }
    if (decays_[level].horizontal.empty()) {
      const double z_m = -scale_m_ * std::expm1(step_ * static_cast<double>(level));
      decays_[level] = decay_at(field_, std::max(z_m, -field_.depth_m), section_radius_m);
    }
    return decays_[level];
  }

 private:
  const LinearField& field_;
  double scale_m_;
  std::vector<Decay> decays_;
  double step_;
  double section_radius_m_ = 0;
};

/// The field on one vertical, where the sum over direction is done once for each frequency.
class Vertical {
 public:
  Vertical(const LinearField& field, const TimeSynthesis& synthesis, SurfaceAmplitudes surface)
      : field_(field),
        synthesis_(synthesis),
        surface_(std::move(surface)),
        elevation_m_(synthesis.at_instants(
            synthesis.on_grid(std::span(surface_.elevation_m).first(2 * field.harmonics.size()),
                              field.harmonics.size())[0])) {}

  /// The spectral tail diverges above z = 0, so a higher probe takes the value there.
  void fill_unstretched(const Probe& probe, Flow* flows) {
    const double z_m = std::min(probe.position_m.z, 0.0);
    if (levels_.empty() || z_m != z_m_ || probe.section_radius_m != section_radius_m_) {
      z_m_ = z_m;
      section_radius_m_ = probe.section_radius_m;
      levels_.resize(1);
      levels_[0] =
          velocities_at(synthesis_, surface_, decay_at(field_, z_m, probe.section_radius_m));
    }
    follow_level(synthesis_, levels_[0], flows);
    set_surface(flows);
  }

  /// A fixed probe maps to a moving level, so the motion is interpolated from a grid of levels.
  void fill_wheeler(const Probe& probe, LevelGrid& grid, Flow* flows) {
    if (levels_.empty() || probe.section_radius_m != section_radius_m_) {
      section_radius_m_ = probe.section_radius_m;
      levels_.assign(grid.size(), {});
    }
    const double depth = field_.depth_m;
    std::vector<double> positions(elevation_m_.size());
    for (std::size_t i = 0; i < positions.size(); ++i) {
      const double eta = elevation_m_[i];
      positions[i] = grid.position(
          std::clamp(depth * (probe.position_m.z - eta) / (depth + eta), -depth, 0.0));
    }
    const auto start_at = [&](double position) {
      return std::clamp(static_cast<int>(position) - 1, 0, static_cast<int>(grid.size()) - 4);
    };
    const auto [highest, deepest] = std::minmax_element(positions.begin(), positions.end());
    for (int level = start_at(*highest); level < start_at(*deepest) + 4; ++level) {
      if (levels_[level].length() == 0) {
        levels_[level] = velocities_at(synthesis_, surface_, grid.decay(level, section_radius_m_));
      }
    }
    follow_surface(synthesis_, levels_, positions.data(), flows);
    set_surface(flows);
  }

 private:
  void set_surface(Flow* flows) const {
    for (const double eta : elevation_m_) {
      flows->elevation_m = eta;
      flows++->wetted_top_m = field_.stretching == Stretching::none ? 0 : eta;
    }
  }

  const LinearField& field_;
  const TimeSynthesis& synthesis_;
  SurfaceAmplitudes surface_;
  std::vector<double> elevation_m_;
  std::vector<Signals> levels_;  ///< Those summed so far, for the next probe to use again.
  double z_m_ = 0;
  double section_radius_m_ = 0;
};

}  // namespace

Vector3 LinearField::from_focus(const Vector3& position_m) const {
  const Vector3 offset = position_m - focus_m;
  return {.x = dot(offset, travel), .y = dot(offset, left_of(travel))};
}

double reach_from_focus(const LinearField& field, std::span<const Probe> probes) {
  double reach_m = 0;
  for (const Probe& probe : probes) {
    reach_m = std::max(reach_m, length(field.from_focus(probe.position_m)));
  }
  return reach_m;
}

FlowTable linear_flow(const LinearField& field, std::span<const Probe> probes,
                      std::span<const double> times_s) {
  FlowTable table(probes.size(), times_s.size());
  if (times_s.empty()) {
    return table;
  }
  const TimeSynthesis synthesis(field.harmonics, times_s);
  const DirectionSums directions(field, reach_from_focus(field, probes));
  LevelGrid grid(field);
  std::optional<Vertical> vertical;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const Vector3& at = probes[i].position_m;
    if (i == 0 || at.x != probes[i - 1].position_m.x || at.y != probes[i - 1].position_m.y) {
      vertical.emplace(field, synthesis, directions.at(at));
    }
    if (field.stretching == Stretching::wheeler) {
      vertical->fill_wheeler(probes[i], grid, &table.at(i, 0));
    } else {
      vertical->fill_unstretched(probes[i], &table.at(i, 0));
    }
  }
  return table;
}

std::vector<double> linear_pressure_pa(const LinearField& field, const Site& site,
                                       std::span<const Probe> probes,
                                       std::span<const double> times_s) {
  std::vector<double> pressures_pa;
  if (times_s.empty()) {
    return pressures_pa;
  }
  const TimeSynthesis synthesis(field.harmonics, times_s);
  const DirectionSums directions(field, reach_from_focus(field, probes));
  for (const Probe& probe : probes) {
    const std::vector<double> surface_m = directions.at(probe.position_m).elevation_m;
    std::vector<double> amplitudes =
        decay_at(field, std::min(probe.position_m.z, 0.0), probe.section_radius_m).horizontal;
    std::transform(amplitudes.begin(), amplitudes.end(), surface_m.begin(), amplitudes.begin(),
                   std::multiplies<>());
    const std::vector<double> head_m =
        synthesis.at_instants(synthesis.on_grid(amplitudes, amplitudes.size() / 2)[0]);
    for (const double head : head_m) {
      pressures_pa.push_back(head * (site.water_density_kg_m3 * gravity));
    }
  }
  return pressures_pa;
}

}  // namespace stormcrest
