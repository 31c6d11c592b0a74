#pragma once

#include <vector>

namespace stormcrest {

/// A narrow band of a spectrum. The frequency is in units of the peak's, the energy in any unit.
struct Band {
  double frequency = 0;
  double energy = 0;
};

/// The highest frequency kept, in units of the peak's.
inline constexpr double spectrum_cutoff = 6;

/// The JONSWAP spectrum in bands of width 1 / repeat_periods: their sum repeats in time after that
/// many peak periods.
std::vector<Band> jonswap_bands(double gamma, int repeat_periods);

/// Mitsuyasu's n in cos^2n(theta/2), at a frequency in units of the peak's.
double spreading_exponent(double peak_exponent, double frequency);

}  // namespace stormcrest
