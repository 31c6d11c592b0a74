#include "stormcrest/waves/wave_group.hpp"

#include <algorithm>
#include <cmath>

#include "core/numerics.hpp"
#include "core/require.hpp"
#include "stormcrest/core/constants.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "waves/linear_field.hpp"
#include "waves/spectrum.hpp"

namespace stormcrest {
namespace {

constexpr int steps_per_peak_period = 128;

/// Half the phase speed of a wave, which its energy never travels slower than.
double least_group_speed(double period_s, double depth_m) {
  return wavelength_m(period_s, depth_m) / period_s / 2;
}

/// A sum over discrete frequencies repeats, so the bands must be narrow enough to keep the
/// repeats of the group away from every probe at every instant.
int repeat_periods_for(const WaveDescription& wave, std::span<const Probe> probes,
                       std::span<const double> times_s) {
  double reach_m = 0;
  for (const Probe& probe : probes) {
    const Vector3& at = probe.position_m;
    require_finite("a probe's position (m)", at.x + at.y + at.z);
    require_between("a probe's section radius (m)", probe.section_radius_m, 0, 1e4);
    if (at.z < -wave.site.depth_m * (1 + 1e-12)) {
      reject("z = {} m is below the bed at {} m; raise the point", at.z, -wave.site.depth_m);
    }
    reach_m = std::max(reach_m, std::hypot(at.x, at.y) + probe.section_radius_m);
  }
  double latest_s = 0;
  for (const double time : times_s) {
    require_finite("the time (s)", time);
    latest_s = std::max(latest_s, std::abs(time));
  }
  const double slowest = least_group_speed(wave.peak_period_s / spectrum_cutoff, wave.site.depth_m);
  constexpr double group_length_periods = 32;
  const double needed = (latest_s + reach_m / slowest) / wave.peak_period_s + group_length_periods;
  if (needed > 4096) {
    reject(
        "{:g} m and {:g} s from the focus is far outside the wave group; measure positions from "
        "the structure's centre and times from the crest",
        reach_m, latest_s);
  }
  return 64 * static_cast<int>(std::ceil(needed / 64));
}

}  // namespace

WaveGroup::WaveGroup(const DesignWave& wave, const Site& site, const WaveGroupOptions& options)
    : options_(options), shape_(jonswap_group_shape(options.gamma)) {
  require_positive("the wave height (m)", wave.height_m);
  require_positive("the peak period (s)", wave.tp_s);
  require_positive("the water depth (m)", site.depth_m);
  require_positive("the water density (kg/m3)", site.water_density_kg_m3);
  require_positive("the kinematic viscosity (m2/s)", site.kinematic_viscosity_m2_s);
  require_finite("the wave direction (degrees)", options.from_direction_deg);
  if (options.spreading) {
    require_positive("the spreading exponent", *options.spreading);
  }
  const double from = radians(options.from_direction_deg);
  description_ = {.site = site,
                  .height_m = wave.height_m,
                  .period_s = shape_.period_over_tp * wave.tp_s,
                  .peak_period_s = wave.tp_s,
                  .travel = {.x = -std::sin(from), .y = -std::cos(from)}};
  const double limit_m =
      breaking_height_m(wavelength_m(description_.period_s, site.depth_m), site.depth_m);
  if (wave.height_m > limit_m) {
    reject(
        "a wave of {:.2f} m and {:.2f} s is past the breaking limit of {:.2f} m in {:g} m of "
        "water; lower the height or check the depth",
        wave.height_m, description_.period_s, limit_m, site.depth_m);
  }
}

std::vector<double> WaveGroup::times_s(double reach_m) const {
  const double tp = description_.peak_period_s;
  const double passage_periods = reach_m / least_group_speed(tp, description_.site.depth_m) / tp;
  if (!(passage_periods >= 0 && passage_periods <= 20)) {
    reject(
        "the structure reaches {:g} m from the origin, where the wave focuses, which is over ten "
        "wavelengths; measure its coordinates from its centre",
        reach_m);
  }
  const int extra = static_cast<int>(passage_periods * steps_per_peak_period);
  std::vector<double> times;
  for (int step = -3 * steps_per_peak_period / 2 - extra; step <= 2 * steps_per_peak_period + extra;
       ++step) {
    times.push_back(tp * step / steps_per_peak_period);
  }
  return times;
}

FlowTable WaveGroup::flow(std::span<const Probe> probes, std::span<const double> times_s) const {
  const std::vector<Band> bands =
      jonswap_bands(options_.gamma, repeat_periods_for(description_, probes, times_s));
  LinearField field{.depth_m = description_.site.depth_m,
                    .travel = description_.travel,
                    .stretching = options_.stretching};
  double crest = 0;
  for (const Band& band : bands) {
    const double period_s = description_.peak_period_s / band.frequency;
    const double lag = 2 * pi * band.frequency * shape_.trough_lag_over_tp;
    Harmonic harmonic{.omega = 2 * pi / period_s,
                      .wavenumber = wavenumber(period_s, field.depth_m),
                      .amplitude_m = band.energy * (1.0 - std::polar(1.0, lag))};
    if (options_.spreading) {
      harmonic.spreading_exponent = spreading_exponent(*options_.spreading, band.frequency);
    }
    crest += harmonic.amplitude_m.real();
    field.harmonics.push_back(harmonic);
  }
  for (Harmonic& harmonic : field.harmonics) {
    harmonic.amplitude_m *= description_.height_m / 2 / crest;
  }
  return linear_flow(field, probes, times_s);
}

}  // namespace stormcrest
