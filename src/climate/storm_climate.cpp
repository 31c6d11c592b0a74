#include "stormcrest/climate/storm_climate.hpp"

#include <algorithm>
#include <cmath>

#include "climate/climate_checks.hpp"
#include "climate/hs_distribution.hpp"
#include "core/curves.hpp"
#include "core/require.hpp"
#include "core/text.hpp"

namespace stormcrest {
namespace {

constexpr double strongest_per_year = 10;
constexpr std::size_t fewest_strong_storms = 5;
constexpr double tail_start = 1e-2;
constexpr int tail_levels = 40;

std::vector<std::size_t> strongest_storms(const std::vector<Storm>& storms, std::size_t wanted) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < storms.size(); ++i) {
    if (storms[i].triangle.base_h > 0) {
      order.push_back(i);
    }
  }
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return storms[a].triangle.height_m > storms[b].triangle.height_m;
  });
  order.resize(std::min(order.size(), wanted));
  return order;
}

void fit_bases(const ClimateFit& fit, StormClimate& climate) {
  const auto count = static_cast<double>(fit.strongest.size());
  std::vector<double> heights;
  std::vector<double> log_bases;
  for (const std::size_t index : fit.strongest) {
    const EquivalentTriangle& triangle = fit.storms[index].triangle;
    heights.push_back(triangle.height_m);
    log_bases.push_back(std::log(triangle.base_h));
    climate.a10_m += triangle.height_m / count;
    climate.b10_h += triangle.base_h / count;
  }
  if (climate.base_law == BaseLaw::linear) {
    return;
  }
  const bool all_equal = heights.front() == heights.back();
  climate.c2 = all_equal ? 0 : -fit_line(heights, log_bases).slope * climate.a10_m;
  double mean_decay = 0;
  for (const double height : heights) {
    mean_decay += std::exp(-climate.c2 * height / climate.a10_m) / count;
  }
  climate.c1 = 1 / mean_decay;
}

}  // namespace

double StormClimate::mean_base_h(double height_m) const {
  const double relative = height_m / a10_m;
  const double factor =
      base_law == BaseLaw::linear ? 1.12 - 0.12 * relative : c1 * std::exp(-c2 * relative);
  // The linear law turns negative for absurdly high storms, and the exponential one can overflow.
  return b10_h * std::clamp(factor, 1e-6, 1e6);
}

StormClimate fit_storm_climate(const Record& record, const FitOptions& options) {
  ClimateFit fit{.storm_threshold_m = record.storm_threshold_m, .storms = find_storms(record)};
  const auto wanted =
      static_cast<std::size_t>(std::lround(strongest_per_year * record.observed_years));
  fit.strongest = strongest_storms(fit.storms, wanted);
  if (fit.strongest.size() < fewest_strong_storms) {
    reject(
        "too few storms: the record has {} above {:.2f} m in {:.2f} observed years, and the fit "
        "needs at least {} storms and half an observed year; give a longer record or a published "
        "climate",
        count_of(fit.storms.size(), "storm"), fit.storm_threshold_m, record.observed_years,
        fewest_strong_storms);
  }
  const double rarest = rarest_exceedance(record);
  if (rarest > tail_start / 2) {
    reject("too few samples to fit the tail of Hs: {}, {:.1f} h apart; give a longer record",
           record.samples.size(), record.median_step_h);
  }
  fit.tail = exceedance_points(record, {.low = rarest, .high = tail_start}, tail_levels);

  StormClimate climate{.hs = fit_weibull(fit.tail),
                       .base_law = options.base_law,
                       .warnings = check_representative(record)};
  fit_bases(fit, climate);
  try {
    require_valid(climate);
  } catch (const InputError& error) {
    reject(
        "the top 1% of the record, from {:.2f} to {:.2f} m, is not like a sea's: look for a stuck "
        "sensor or a wrong unit (in the fit, {})",
        fit.tail.front().hs_m, fit.tail.back().hs_m, error.what());
  }
  if (fit.strongest.size() < wanted) {
    warn(climate.warnings, "few_storms",
         "The record has {}, fewer than ten for each observed year, so a10 and b10 are means over "
         "all of them.",
         count_of(fit.strongest.size(), "storm"));
  }
  climate.fit = std::move(fit);
  return climate;
}

}  // namespace stormcrest
