#include "climate/ets_fitter.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "climate/climate_checks.hpp"
#include "core/curves.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "stormcrest/core/constants.hpp"

namespace stormcrest {
namespace {

constexpr double strongest_per_year = 10;
constexpr std::size_t fewest_strong_storms = 5;
constexpr int tail_levels = 40;

const FitOptions& validated(const FitOptions& options) {
  if (!(options.fit_from <= 0.9 && options.fit_to > 0 && 2 * options.fit_to <= options.fit_from)) {
    reject(
        "the fitted range runs from {} to {}; give two fractions of the time up to 0.9, the first "
        "at least twice the second, such as 0.01 and 0.00001",
        options.fit_from, options.fit_to);
  }
  return options;
}

}  // namespace

EtsFitter::EtsFitter(const Record& record, const FitOptions& options)
    : record_(record),
      options_(validated(options)),
      storms_(find_storms(record, options.height_law)),
      grid_(record, storms_, options.seasonal_correction),
      // A resample of calm years reaches further down the record than the fitted range does.
      levels_(record, grid_, 8 * options.fit_from) {
  for (std::size_t i = 0; i < storms_.size(); ++i) {
    if (const double base_h = storms_[i].triangle.base_h; base_h > 0) {
      ranked_.push_back(
          {.index = i, .cell = grid_.cell_of(storms_[i].peak), .log_base = std::log(base_h)});
    }
  }
  std::stable_sort(ranked_.begin(), ranked_.end(), [&](const RankedStorm& a, const RankedStorm& b) {
    return storms_[a.index].triangle.height_m > storms_[b.index].triangle.height_m;
  });
}

void EtsFitter::fit_bases(const Weighting& weighting, StormClimate& climate,
                          ClimateFit& evidence) const {
  std::vector<double> heights;
  std::vector<double> bases;
  std::vector<double> log_bases;
  std::vector<double> weights;
  double total = 0;
  for (const RankedStorm& storm : ranked_) {
    const double weight = weighting.of_cell[storm.cell];
    if (total + weight / 2 > strongest_per_year * weighting.years) {
      break;
    }
    if (weight > 0) {
      evidence.strongest.push_back(storm.index);
      heights.push_back(storms_[storm.index].triangle.height_m);
      bases.push_back(storms_[storm.index].triangle.base_h);
      log_bases.push_back(storm.log_base);
      weights.push_back(weight);
      total += weight;
    }
  }
  if (heights.size() < fewest_strong_storms) {
    reject(
        "too few storms: the record has {} above {:.2f} m in {:.2f} observed years, and the fit "
        "needs at least {} storms and half an observed year; give a longer record or a published "
        "climate",
        count_of(storms_.size(), "storm"), record_.storm_threshold_m, record_.observed_years,
        fewest_strong_storms);
  }
  const auto mean = [&](const std::vector<double>& values) {
    return std::inner_product(values.begin(), values.end(), weights.begin(), 0.0) / total;
  };
  climate.a10_m = mean(heights);
  climate.b10_h = mean(bases);
  if (climate.base_law == BaseLaw::exponential) {
    const double slope =
        heights.front() == heights.back() ? 0 : fit_line(heights, log_bases, weights).slope;
    std::vector<double> decays(heights.size());
    std::transform(heights.begin(), heights.end(), decays.begin(),
                   [&](double height) { return std::exp(slope * height); });
    climate.c2 = -slope * climate.a10_m;
    climate.c1 = 1 / mean(decays);
  }
}

StormClimate EtsFitter::fit_with(const Weighting& weighting, ClimateFit& evidence) const {
  StormClimate climate{.base_law = options_.base_law, .height_law = options_.height_law};
  fit_bases(weighting, climate, evidence);
  const double rarest =
      std::max(options_.fit_to, 1.5 * record_.median_step_h / (weighting.years * hours_per_year));
  if (2 * rarest > options_.fit_from) {
    reject(
        "too few samples to fit Hs beyond an exceedance of {}: {}, {:.1f} h apart; give a longer "
        "record or widen the fitted range",
        options_.fit_from, record_.samples.size(), record_.median_step_h);
  }
  evidence.tail =
      levels_.points(weighting, {.low = rarest, .high = options_.fit_from}, tail_levels);
  const double highest_bound_m = std::min(climate.a10_m / 2, 0.9 * evidence.tail.front().hs_m);
  climate.hs = fit_weibull(evidence.tail, options_.fit_lower_bound ? highest_bound_m : 0);
  try {
    require_valid(climate);
  } catch (const InputError& error) {
    reject(
        "the top of the record, from {:.2f} to {:.2f} m, is not like a sea's: look for a stuck "
        "sensor or a wrong unit (in the fit, {})",
        evidence.tail.front().hs_m, evidence.tail.back().hs_m, error.what());
  }
  return climate;
}

StormClimate EtsFitter::refit(const Weighting& weighting) const {
  ClimateFit unused;
  return fit_with(weighting, unused);
}

StormClimate EtsFitter::fit() const {
  ClimateFit evidence{.storm_threshold_m = record_.storm_threshold_m,
                      .storms = storms_,
                      .season_corrected = grid_.corrects_seasons()};
  StormClimate climate = fit_with(grid_.weigh_all(), evidence);
  climate.warnings = check_representative(record_);
  append(climate.warnings, grid_.warnings());
  if (static_cast<double>(ranked_.size()) + 0.5 < strongest_per_year * record_.observed_years) {
    warn(climate.warnings, "few_storms",
         "The record has {}, fewer than ten for each observed year, so a10 and b10 are means over "
         "all of them.",
         count_of(ranked_.size(), "storm"));
  }
  if (options_.fit_from > 0.1) {
    warn(climate.warnings, "bulk_fit",
         "The Weibull is fitted to everyday seas, from an exceedance of {}. Such a fit looks good "
         "and underpredicts rare storms.",
         options_.fit_from);
  }
  climate.fit = std::move(evidence);
  return climate;
}

}  // namespace stormcrest
