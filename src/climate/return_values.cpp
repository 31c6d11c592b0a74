#include "stormcrest/climate/return_values.hpp"

#include <algorithm>
#include <cmath>

#include "climate/climate_checks.hpp"
#include "climate/hs_distribution.hpp"
#include "climate/short_term.hpp"
#include "core/require.hpp"
#include "stormcrest/core/constants.hpp"

namespace stormcrest {
namespace {

constexpr double search_step = 1.15;

/// The model counts storms, so it holds only for sea states that are rare enough to be storms.
Range storm_levels_m(const StormClimate& climate) {
  return {.low = climate.hs.level_m(0.1), .high = climate.hs.level_m(1e-40)};
}

Range storm_waves_m(const StormClimate& climate) {
  const Range levels = storm_levels_m(climate);
  return {.low = std::max(2 * levels.low, 4 * climate.hs.lower_bound_m), .high = 2 * levels.high};
}

void require_storm(std::string_view name, double value_m, Range range) {
  if (!(value_m >= range.low && value_m <= range.high)) {
    reject("{} of {:g} m is outside the {:.2f} to {:.0f} m that the storm model covers here", name,
           value_m, range.low, range.high);
  }
}

double peaks_per_year(const StormClimate& climate, double hs_m) {
  return (hs_m * weibull_density(climate.hs, hs_m) + climate.hs.exceedance(hs_m)) /
         climate.mean_base_h(hs_m) * hours_per_year;
}

/// ln P(no wave exceeds the height) in the mean triangle of a given peak.
double log_all_below(double peak_m, double base_h, double height_m) {
  return base_h / mean_wave_period_h(peak_m) *
         HeightModel::boccotti().triangle_log_below(height_m / peak_m);
}

/// The peaks that can matter to a wave height: lower storms cannot produce it, and higher ones are
/// e^-30 as frequent as those that are sure to.
Range relevant_peaks_m(const StormClimate& climate, double height_m) {
  const Weibull& hs = climate.hs;
  const double exponent = std::pow((height_m / 1.5 - hs.lower_bound_m) / hs.scale_m, hs.shape);
  return {.low = std::max(height_m / 8, hs.lower_bound_m),
          .high = hs.lower_bound_m + hs.scale_m * std::pow(exponent + 30, 1 / hs.shape)};
}

double waves_per_year(const StormClimate& climate, double height_m) {
  // The integrand is a smooth bump in ln a, for which the midpoint rule converges exponentially.
  const Range peaks = relevant_peaks_m(climate, height_m);
  const double step = 0.03 / std::max(1.0, climate.hs.shape / 2);
  const int count = static_cast<int>(std::log(peaks.high / peaks.low) / step) + 1;
  double sum = 0;
  for (int i = 0; i < count; ++i) {
    const double peak = peaks.low * std::exp((i + 0.5) * step);
    const double base = climate.mean_base_h(peak);
    sum += square(peak) / base * weibull_density_slope(climate.hs, peak) *
           std::expm1(log_all_below(peak, base, height_m));
  }
  return sum * step * hours_per_year;
}

double level_with_period(const ScalarFunction& per_year, Range range, double years) {
  require_positive("the return period (years)", years);
  const std::optional<double> level = find_first_crossing(
      [&](double value) { return -std::log(std::max(per_year(value) * years, 1e-300)); }, range,
      search_step);
  if (!level && per_year(range.low) * years < 1) {
    reject(
        "a return period of {:.3g} years is shorter than the {:.2g} years from which the storm "
        "model holds here; choose a longer one",
        years, 1 / per_year(range.low));
  }
  if (!level) {
    reject(
        "no level has a return period of {:.3g} years, because the base law shortens storms faster "
        "than the Weibull makes them rare; check c2, or use the linear base law",
        years);
  }
  return *level;
}

}  // namespace

double hs_return_period_years(const StormClimate& climate, double hs_m) {
  require_valid(climate);
  require_storm("an Hs", hs_m, storm_levels_m(climate));
  return 1 / peaks_per_year(climate, hs_m);
}

double hs_return_value_m(const StormClimate& climate, double years) {
  require_valid(climate);
  return level_with_period([&](double hs_m) { return peaks_per_year(climate, hs_m); },
                           storm_levels_m(climate), years);
}

double persistence_h(const StormClimate& climate, double hs_m) {
  return hs_return_period_years(climate, hs_m) * hours_per_year * climate.hs.exceedance(hs_m);
}

double wave_return_period_years(const StormClimate& climate, double height_m) {
  require_valid(climate);
  require_storm("a wave height", height_m, storm_waves_m(climate));
  return 1 / waves_per_year(climate, height_m);
}

double wave_return_value_m(const StormClimate& climate, double years) {
  require_valid(climate);
  return level_with_period([&](double height_m) { return waves_per_year(climate, height_m); },
                           storm_waves_m(climate), years);
}

double encounter_probability(double return_period_years, double lifetime_years) {
  require_positive("the return period (years)", return_period_years);
  require_positive("the lifetime (years)", lifetime_years);
  return -std::expm1(-lifetime_years / return_period_years);
}

double DesignCriterion::return_period_years() const {
  if (!(probability > 0 && probability < 1)) {
    reject("the probability is {}; give a fraction strictly between 0 and 1, such as 0.1 for 10%",
           probability);
  }
  require_positive("the lifetime (years)", lifetime_years);
  return -lifetime_years / std::log1p(-probability);
}

double most_probable_hs_m(const StormClimate& climate, double height_m) {
  require_valid(climate);
  require_storm("a wave height", height_m, storm_waves_m(climate));
  const Range peaks = relevant_peaks_m(climate, height_m);
  const auto density = [&](double hs_m) {
    const double storms_without_higher_wave = integrate(
        [&](double log_peak) {
          const double peak = std::exp(log_peak);
          return -peak * weibull_density_slope(climate.hs, peak) *
                 std::exp(log_all_below(peak, climate.mean_base_h(peak), height_m));
        },
        {.low = std::log(hs_m), .high = std::log(peaks.high)});
    return HeightModel::boccotti().density(height_m, hs_m) / mean_wave_period_h(hs_m) *
           storms_without_higher_wave;
  };
  const Range candidates{.low = std::max(height_m / 6, climate.hs.lower_bound_m),
                         .high = std::min(height_m, peaks.high)};
  return find_maximum(density, candidates, 40).at;
}

double wind_sea_peak_period_s(double hs_m) {
  require_positive("Hs (m)", hs_m);
  return 8.5 * pi * std::sqrt(hs_m / (4 * gravity));
}

DesignWave design_wave(const StormClimate& climate, const DesignCriterion& criterion) {
  const double years = criterion.return_period_years();
  const double height_m = wave_return_value_m(climate, years);
  const double hs_m = most_probable_hs_m(climate, height_m);
  return {.height_m = height_m,
          .hs_m = hs_m,
          .tp_s = wind_sea_peak_period_s(hs_m),
          .return_period_years = years};
}

}  // namespace stormcrest
