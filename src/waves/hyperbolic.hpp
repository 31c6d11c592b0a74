#pragma once

#include <cmath>

namespace stormcrest {

/// cosh k(d+z) / cosh kd and sinh k(d+z) / cosh kd.
struct DepthFactors {
  double horizontal = 0;
  double vertical = 0;
};

/// Written with decaying exponentials only, so it holds at any kd for z from -d to 0.
inline DepthFactors depth_factors(double k, double depth_m, double z_m) {
  const double direct = std::exp(k * z_m);
  const double reflected = std::exp(-k * (2 * depth_m + z_m));
  const double scale = 1 / (1 + direct * reflected);
  return {.horizontal = (direct + reflected) * scale, .vertical = (direct - reflected) * scale};
}

/// The group velocity over the phase velocity, by linear theory, for kd above zero.
inline double group_speed_ratio(double kd) {
  return 0.5 + kd / std::sinh(2 * kd);
}

}  // namespace stormcrest
