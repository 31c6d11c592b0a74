#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

#include "stormcrest/waves/kinematics.hpp"
#include "stormcrest/waves/wave_group.hpp"

namespace stormcrest {

/// One frequency of a linear sea; at the origin its elevation is Re[amplitude exp(-i omega t)].
struct Harmonic {
  double omega = 0;
  double wavenumber = 0;
  std::complex<double> amplitude_m;
  std::optional<double> spreading_exponent;
};

/// A sum of linear waves about one mean direction.
struct LinearField {
  std::vector<Harmonic> harmonics;
  double depth_m = 0;
  Vector3 travel;
  Stretching stretching = Stretching::constant;
};

FlowTable linear_flow(const LinearField& field, std::span<const Probe> probes,
                      std::span<const double> times_s);

}  // namespace stormcrest
