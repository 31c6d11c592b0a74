#pragma once

#include <vector>

#include "core/calendar.hpp"
#include "stormcrest/climate/storm_climate.hpp"
#include "stormcrest/loads/structure.hpp"
#include "stormcrest/waves/wave_group.hpp"

namespace stormcrest::test {

/// The two climates of Barbaro, Foti and Sicilia (2014), table 1.
inline StormClimate ortona() {
  return {.hs = {.shape = 0.94, .scale_m = 0.56},
          .a10_m = 3.30,
          .b10_h = 61,
          .base_law = BaseLaw::linear};
}

inline StormClimate alaska() {
  return {
      .hs = {.shape = 1.46, .scale_m = 2.53}, .a10_m = 8.3, .b10_h = 57, .c1 = 2.06, .c2 = 0.73};
}

/// Synthetic samples at a fixed step from the start of 2001.
inline std::vector<Sample> series(const std::vector<double>& heights_m, int step_h = 1) {
  std::vector<Sample> samples;
  Time time = start_of_month(2001, 1);
  for (const double hs_m : heights_m) {
    samples.push_back({.time = time, .hs_m = hs_m, .exposure_h = static_cast<double>(step_h)});
    time += std::chrono::hours(step_h);
  }
  return samples;
}

/// The group for which docs/validation.md lists independent values.
inline WaveGroup reference_group(const WaveGroupOptions& options) {
  return {{.height_m = 18, .tp_s = 12.789}, {.depth_m = 100}, options};
}

inline Member pile(double diameter_m, double bottom_m = -100, double top_m = 30) {
  return {.name = "pile",
          .from_m = {.z = bottom_m},
          .to_m = {.z = top_m},
          .diameter_from_m = diameter_m,
          .diameter_to_m = diameter_m};
}

}  // namespace stormcrest::test
