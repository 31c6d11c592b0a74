#include "waves/spectrum.hpp"

#include <cmath>

#include "core/numerics.hpp"
#include "core/require.hpp"
#include "stormcrest/waves/wave_group.hpp"

namespace stormcrest {

std::vector<Band> jonswap_bands(double gamma, int repeat_periods) {
  require_between("gamma", gamma, 1, 10);
  constexpr double lowest = 0.5;  // Below it lies 2e-9 of the variance.
  std::vector<Band> bands(static_cast<std::size_t>((spectrum_cutoff - lowest) * repeat_periods));
  for (std::size_t i = 0; i < bands.size(); ++i) {
    const double w = lowest + (static_cast<double>(i) + 0.5) / repeat_periods;
    const double width = w < 1 ? 0.07 : 0.09;
    const double enhancement = std::pow(gamma, std::exp(-square((w - 1) / width) / 2));
    const double w4 = square(square(w));
    bands[i] = {.frequency = w, .energy = std::exp(-1.25 / w4) / (w4 * w) * enhancement};
  }
  return bands;
}

double spreading_exponent(double peak_exponent, double frequency) {
  return peak_exponent * std::pow(frequency, frequency <= 1 ? 5 : -2.5);
}

GroupShape jonswap_group_shape(double gamma) {
  const std::vector<Band> bands = jonswap_bands(gamma, 64);
  const auto covariance = [&](double lag) {
    double sum = 0;
    for (const Band& band : bands) {
      sum += band.energy * std::cos(2 * pi * band.frequency * lag);
    }
    return sum;
  };
  const Maximum trough =
      find_maximum([&](double lag) { return -covariance(lag); }, {.low = 0.2, .high = 0.7}, 6);
  // The elevation at the focus is odd about T*/2, so the two up-crossings mirror each other there.
  const double up_crossing =
      find_root([&](double time) { return covariance(time) - covariance(time - trough.at); },
                {.low = -trough.at, .high = 0});
  return {.trough_lag_over_tp = trough.at,
          .narrow_bandedness = trough.value / covariance(0),
          .period_over_tp = trough.at - 2 * up_crossing};
}

}  // namespace stormcrest
