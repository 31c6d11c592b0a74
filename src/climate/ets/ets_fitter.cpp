// Fits the parameters of the ETS model of ets_model.cpp to a record, after Barbaro, Foti and
// Sicilia (2014), Air, Soil and Water Research 7, 103-110.
//
// a10 and b10 are the mean height and base of the strongest triangles, ten for each observed year.
// The exponential base law is b(a) = b10 C1 exp(-C2 a / a10). C2 comes from the regression of ln b
// on a over those triangles, and C1 then makes the law average b10 over them. The Weibull
// distribution of Hs is fitted in hs_distribution.cpp.

#include "climate/ets/ets_fitter.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "climate/climate_checks.hpp"
#include "climate/storms/storm_runs.hpp"
#include "core/constants.hpp"
#include "core/math/curves.hpp"
#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"

namespace stormcrest {
namespace {

/// The definition of a10 and b10.
constexpr double strongest_per_year = 10;
/// Triangles are found ahead for this many storms a year. A fit that needs more finds them itself.
constexpr double prepared_per_year = 12;
/// What half an observed year gives. The base law has two parameters to fit.
constexpr std::size_t fewest_strong_storms = 5;
/// The points of the Weibull fit, evenly spaced in log exceedance so that each decade counts alike.
constexpr int tail_levels = 40;
/// The rarest point lies between the two highest samples, as the record shows nothing rarer.
constexpr double rarest_point_samples = 1.5;
/// A fitted lower bound stays under this part of the lowest point, where ln(h - hl) is still tame.
constexpr double highest_bound_fraction = 0.9;
/// A resample of calm years reaches further down the record than the fitted range does, and a
/// simulated calm record further still. These are the multiples of that range that are kept.
constexpr double resample_reach = 8;
constexpr double simulation_reach = 16;
/// A fit that starts at a larger fraction of the time than this is mostly of everyday seas.
constexpr double bulk_exceedance = 0.1;

const FitOptions& validated(const FitOptions& options) {
  if (!(options.fit_from <= 0.9 && options.fit_to > 0 && 2 * options.fit_to <= options.fit_from)) {
    reject(
        "the fitted range runs from {} to {}; give two fractions of the time up to 0.9, the first "
        "at least twice the second, such as 0.01 and 0.00001",
        options.fit_from, options.fit_to);
  }
  return options;
}

void fit_bases(const std::vector<WeightedTriangle>& strongest, StormClimate& climate) {
  std::vector<double> heights;
  std::vector<double> log_bases;
  std::vector<double> weights;
  for (const WeightedTriangle& triangle : strongest) {
    heights.push_back(triangle.height_m);
    log_bases.push_back(std::log(triangle.base_h));
    weights.push_back(triangle.weight);
  }
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  const double slope =
      heights.front() == heights.back() ? 0 : fit_line(heights, log_bases, weights).slope;
  double mean_decay = 0;
  for (const WeightedTriangle& triangle : strongest) {
    climate.a10_m += triangle.weight * triangle.height_m / total;
    climate.b10_h += triangle.weight * triangle.base_h / total;
    mean_decay += triangle.weight * std::exp(slope * triangle.height_m) / total;
  }
  if (climate.base_law == BaseLaw::exponential) {
    climate.c1 = 1 / mean_decay;
    climate.c2 = -slope * climate.a10_m;
  }
}

/// The exceedance of Hs in a set of triangles, which are given highest first. The time above h is
/// the sum of b (1 - h / a) over those with a > h.
std::vector<ExceedancePoint> tail_of_triangles(const std::vector<WeightedTriangle>& triangles,
                                               double hours, Range range) {
  std::vector<ExceedancePoint> points = exceedance_levels(range, tail_levels);
  auto next = triangles.begin();
  double bases = 0;
  double bases_per_height = 0;
  for (auto point = points.rbegin(); point != points.rend(); ++point) {
    for (; next != triangles.end() &&
           bases - bases_per_height * next->height_m < point->exceedance * hours;
         ++next) {
      bases += next->base_h;
      bases_per_height += next->base_h / next->height_m;
    }
    point->hs_m = (bases - point->exceedance * hours) / bases_per_height;
  }
  return points;
}

}  // namespace

EtsFitter::EtsFitter(const Record& record, const FitOptions& options, Triangles wanted)
    : record_(record),
      options_(validated(options)),
      storms_(storm_runs(record)),
      grid_(record, storms_, options.seasonal_correction),
      years_(grid_.weigh_all().years),
      levels_(record, grid_, resample_reach * options.fit_from) {
  for (std::size_t i = 0; i < storms_.size(); ++i) {
    ranked_.push_back({.index = i, .cell = grid_.cell_of(storms_[i].peak)});
  }
  std::stable_sort(ranked_.begin(), ranked_.end(), [&](const RankedStorm& a, const RankedStorm& b) {
    return storms_[a.index].triangle.height_m > storms_[b.index].triangle.height_m;
  });
  const std::size_t count =
      wanted == Triangles::all
          ? ranked_.size()
          : std::min(ranked_.size(),
                     static_cast<std::size_t>(prepared_per_year * record.observed_years) +
                         fewest_strong_storms);
  parallel_for(count, [&](std::size_t i) {
    Storm& storm = storms_[ranked_[i].index];
    storm.triangle = triangle_of(record, storm, options.height_law);
  });
  const auto end = ranked_.begin() + static_cast<std::ptrdiff_t>(count);
  ranked_.erase(std::remove_if(ranked_.begin(), end,
                               [&](const RankedStorm& storm) {
                                 return !(storms_[storm.index].triangle.base_h > 0);
                               }),
                end);
}

EquivalentTriangle EtsFitter::triangle_at(std::size_t index) const {
  const Storm& storm = storms_[index];
  return storm.triangle.base_h > 0 ? storm.triangle
                                   : triangle_of(record_, storm, options_.height_law);
}

Range EtsFitter::fitted_range(double years) const {
  const double rarest = std::max(
      options_.fit_to, rarest_point_samples * record_.median_step_h / (years * hours_per_year));
  if (2 * rarest > options_.fit_from) {
    reject(
        "too few samples to fit Hs beyond an exceedance of {}: {}, {:.1f} h apart; give a longer "
        "record or widen the fitted range",
        options_.fit_from, record_.samples.size(), record_.median_step_h);
  }
  return {.low = rarest, .high = options_.fit_from};
}

StormClimate EtsFitter::parameters_of(const std::vector<WeightedTriangle>& strongest,
                                      const std::vector<ExceedancePoint>& tail) const {
  StormClimate climate{.base_law = options_.base_law, .height_law = options_.height_law};
  fit_bases(strongest, climate);
  const double highest_bound_m =
      std::min(climate.a10_m / 2, highest_bound_fraction * tail.front().hs_m);
  climate.hs = fit_weibull(tail, options_.fit_lower_bound ? highest_bound_m : 0);
  try {
    require_valid(climate);
  } catch (const InputError& error) {
    reject(
        "the top of the record, from {:.2f} to {:.2f} m, is not like a sea's: look for a stuck "
        "sensor or a wrong unit (in the fit, {})",
        tail.front().hs_m, tail.back().hs_m, error.what());
  }
  return climate;
}

StormClimate EtsFitter::fit_with(const Weighting& weighting, ClimateFit& evidence) const {
  std::vector<WeightedTriangle> strongest;
  double total = 0;
  for (const RankedStorm& storm : ranked_) {
    const double weight = weighting.of_cell[storm.cell];
    if (total + weight / 2 > strongest_per_year * weighting.years) {
      break;
    }
    if (const EquivalentTriangle triangle =
            weight > 0 ? triangle_at(storm.index) : EquivalentTriangle();
        triangle.base_h > 0) {
      evidence.strongest.push_back(storm.index);
      strongest.push_back(
          {.height_m = triangle.height_m, .base_h = triangle.base_h, .weight = weight});
      total += weight;
    }
  }
  if (strongest.size() < fewest_strong_storms) {
    reject(
        "too few storms: the record has {} above {:.2f} m in {:.2f} observed years, and the fit "
        "needs at least {} storms and half an observed year; give a longer record or a published "
        "climate",
        count_of(storms_.size(), "storm"), record_.storm_threshold_m, record_.observed_years,
        fewest_strong_storms);
  }
  evidence.tail = levels_.points(weighting, fitted_range(weighting.years), tail_levels);
  return parameters_of(strongest, evidence.tail);
}

TriangleSampler EtsFitter::sampler_for(const StormClimate& fitted) const {
  // The sampler must also reach well past the strongest triangles, ten a year.
  const double strongest_fill = strongest_per_year * fitted.b10_h / hours_per_year;
  return {fitted,
          std::min(1.0, std::max(simulation_reach * options_.fit_from, 3 * strongest_fill))};
}

StormClimate EtsFitter::refit_simulated(const StormClimate& fitted, const TriangleSampler& sampler,
                                        Random& random) const {
  const std::vector<std::size_t>& real = fitted.fit->strongest;
  std::vector<double> scatter;  // The base of each of them over that of the law.
  for (const std::size_t index : real) {
    const EquivalentTriangle pattern = triangle_at(index);
    scatter.push_back(pattern.base_h / fitted.mean_base_h(pattern.height_m));
  }
  std::vector<double> heights_m;  // At first their rates.
  std::vector<WeightedTriangle> triangles;
  for (double rate = random.gamma(1) / years_; rate < sampler.per_year();) {
    heights_m.push_back(rate);
    triangles.push_back({.base_h = scatter[random.index_below(scatter.size())]});
    rate += random.gamma(1) / years_;
  }
  sampler.to_heights_m(heights_m);
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    triangles[i].height_m = heights_m[i];
    triangles[i].base_h *= fitted.mean_base_h(heights_m[i]);
  }
  if (triangles.size() < fewest_strong_storms) {
    reject("too few storms were simulated");
  }
  const std::vector<ExceedancePoint> tail =
      tail_of_triangles(triangles, years_ * hours_per_year, fitted_range(years_));
  triangles.resize(std::min(triangles.size(), real.size()));
  return parameters_of(triangles, tail);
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
         "The record has {}, fewer than the ten a year that the storm model expects. Weak storms "
         "therefore enter its typical height and duration (a10 and b10). Compare the result with "
         "the other estimates.",
         count_of(ranked_.size(), "storm"));
  }
  if (options_.fit_from > bulk_exceedance) {
    warn(
        climate.warnings, "bulk_fit",
        "The Weibull distribution of Hs is fitted to everyday seas, from an exceedance of {}. Such "
        "a fit looks good but gives rare storms that are too low. Leave fit_range at its default.",
        options_.fit_from);
  }
  climate.fit = std::move(evidence);
  return climate;
}

}  // namespace stormcrest
