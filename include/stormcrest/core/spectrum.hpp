#pragma once

#include <vector>

#include "stormcrest/core/time.hpp"

namespace stormcrest {

/// One frequency of a buoy's spectrum, in NDBC's terms. Directions are those that the waves come
/// from, clockwise from north; r1 and r2 run from 0, for no preferred direction, to 1.
struct SpectralBand {
  double frequency_hz = 0;
  double density_m2_hz = 0;
  double alpha1_deg = 0;
  double alpha2_deg = 0;
  double r1 = 0;
  double r2 = 0;
};

/// A measured sea state. The functions throw InputError if it is not a spectrum.
struct DirectionalSpectrum {
  Time time{};
  std::vector<SpectralBand> bands{};  ///< By rising frequency.

  double hs_m() const;
  double peak_period_s() const;
  /// The mean over all bands, weighted by energy.
  double from_direction_deg() const;
};

}  // namespace stormcrest
