// The largest wave of storms whose peaks a have a fitted tail λ(a), by the method of Tromans and
// Vanderschuren (1995), "Response based design conditions in the North Sea", OTC 7683: the
// distribution of the largest wave within a storm is convolved with the rate of storms. Here the
// former comes from measured or triangular histories, and not from their closed form.
//
// If a storm's largest wave is r times its peak Hs with the chance q(r), as measured histories have
// it, then waves above H come at the yearly rate Σ q(r) λ(H / r).

#include "climate/storms/tail_model.hpp"

#include <algorithm>
#include <cmath>

#include "climate/tails/tail_mixture.hpp"
#include "core/math/batch.hpp"

namespace stormcrest {
namespace {

/// Far beyond any sea, so that an absurd best fit is still solved and can be reported as absurd.
constexpr double highest_hs_m = 1000;
/// A storm every three days. The cap keeps a steep tail from inventing calm storms without end.
constexpr double most_storms_per_year = 120;
/// Added to a rate, so that it has a logarithm.
constexpr double least_rate = 1e-30;
/// Nearly every storm has a wave this many times its peak Hs, so lower waves do not count storms.
constexpr double least_wave_ratio = 1.3;

}  // namespace

TailModel::TailModel(std::vector<WeightedTail> tails, double lowest_m,
                     std::shared_ptr<const StormHistories> storms,
                     std::optional<CountedLevel> counted)
    : tails_(std::move(tails)),
      lowest_m_(lowest_m),
      first_m_(counted ? counted->level : lowest_m),
      storms_(std::move(storms)),
      lowest_rate_(fitted_rate(lowest_m)),
      lowest_slope_(first_m_ < lowest_m && counted->per_year > lowest_rate_
                        ? std::log(counted->per_year / lowest_rate_) / (lowest_m - first_m_)
                        : std::log(lowest_rate_ / fitted_rate(1.001 * lowest_m)) /
                              (0.001 * lowest_m)) {
  if (tails_.size() > 1) {
    const TailMixture mixture(tails_);
    std::vector<double> log_levels;
    std::vector<double> log_rates;
    // The steps in ln Hs start at 2%. They widen further up, where only the heaviest tails are left
    // and the sum is smooth.
    for (int i = 0; log_levels.empty() || log_levels.back() < std::log(highest_hs_m); ++i) {
      log_levels.push_back(std::log(lowest_m) + i * (0.02 + 0.0004 * i));
      // Past the end of every tail, the rate stays at nothing.
      const double nothing = std::log(least_rate);
      log_rates.push_back(
          !log_rates.empty() && log_rates.back() == nothing
              ? nothing
              : std::log(mixture.rate_above(std::exp(log_levels.back())) + least_rate));
    }
    log_rate_.emplace(log_levels, log_rates);
  }
}

double TailModel::fitted_rate(double hs_m) const {
  double rate = 0;
  for (const WeightedTail& part : tails_) {
    rate += part.weight * part.tail.rate_above(hs_m);
  }
  return rate;
}

double TailModel::peaks_per_year(double hs_m) const {
  if (hs_m < lowest_m_) {
    return std::min(lowest_rate_ * std::exp(lowest_slope_ * (lowest_m_ - hs_m)),
                    std::max(most_storms_per_year, lowest_rate_));
  }
  return log_rate_ ? std::exp((*log_rate_)(std::log(hs_m))) : fitted_rate(hs_m);
}

// The intervals ask this of a thousand single tails, which are therefore taken many levels at once.
double TailModel::waves_per_year(const PeakWeights& wave) const {
  const std::vector<double>& levels_m = wave.levels_m;
  double rate = 0;
  if (log_rate_) {
    for (std::size_t i = 0; i < levels_m.size(); ++i) {
      rate += wave.weights[i] * peaks_per_year(levels_m[i]);
    }
    return rate;
  }
  // The levels fall, so those of the fitted tail come first.
  const auto fitted = static_cast<std::size_t>(
      std::ranges::partition_point(levels_m, [this](double hs_m) { return hs_m >= lowest_m_; }) -
      levels_m.begin());
  thread_local std::vector<double> rates;
  rates = levels_m;
  tails_.front().tail.to_rates_above(std::span(rates).first(fitted));
  for (std::size_t i = 0; i < fitted; ++i) {
    rate += wave.weights[i] * tails_.front().weight * rates[i];
  }
  for (std::size_t i = fitted; i < rates.size(); ++i) {
    rates[i] = lowest_slope_ * (lowest_m_ - levels_m[i]);
  }
  exp_of_each(std::span(rates).subspan(fitted));
  const double most = std::max(most_storms_per_year, lowest_rate_);
  for (std::size_t i = fitted; i < rates.size(); ++i) {
    rate += wave.weights[i] * std::min(lowest_rate_ * rates[i], most);
  }
  return rate;
}

double TailModel::waves_per_year(double height_m) const {
  return waves_per_year(storms_->weights_for_wave(height_m));
}

std::optional<double> TailModel::persistence_h(double hs_m) const {
  return storms_->persistence_h(hs_m, [this](double peak_m) { return peaks_per_year(peak_m); });
}

Range TailModel::hs_range_m() const {
  return {.low = first_m_, .high = highest_hs_m};
}

Range TailModel::wave_range_m() const {
  return {.low = least_wave_ratio * first_m_, .high = 2 * highest_hs_m};
}

Range TailModel::continued_hs_range_m() const {
  return {.low = first_m_ / 2, .high = highest_hs_m};
}

std::vector<StormClass> TailModel::storms_between(Range peaks_m) const {
  std::vector<StormClass> storms;
  const double half_step = std::exp(level_step / 2);
  for (int i = 0; peaks_m.low * std::exp(i * level_step) < peaks_m.high; ++i) {
    const double peak_m = peaks_m.low * std::exp(i * level_step);
    storms.push_back(
        {.peak_m = peak_m,
         .per_year = peaks_per_year(peak_m / half_step) - peaks_per_year(peak_m * half_step),
         .shapes = storms_->shapes_at(peak_m)});
  }
  return storms;
}

double TailModel::most_probable_hs_m(double height_m) const {
  require_storm("a wave height", height_m, wave_range_m());
  const HeightModel& heights = HeightModel::of(storms_->height_law());
  // Classes and levels share one step, so level l of class c has the Hs of class c - l.
  const std::vector<StormClass> storms = storms_between({.low = height_m / 5, .high = height_m});
  std::vector<double> density(storms.size());
  for (std::size_t c = 0; c < storms.size(); ++c) {
    const std::size_t levels = std::min(level_count, c + 1);
    StormShape log_below{};
    for (std::size_t level = 0; level < levels; ++level) {
      log_below[level] = heights.log_below(height_m / storms[c - level].peak_m);
    }
    for (const StormShape& shape : storms[c].shapes) {
      const double none_higher = storms[c].per_year * std::exp(log_all_below(shape, log_below));
      for (std::size_t level = 0; level < levels; ++level) {
        density[c - level] += none_higher * shape[level];
      }
    }
  }
  for (std::size_t c = 0; c < storms.size(); ++c) {
    density[c] *= heights.density(height_m, storms[c].peak_m) / storms[c].peak_m;
  }
  // A parabola through the highest class and its neighbours places the maximum between classes.
  const auto top = std::max_element(density.begin() + 1, density.end() - 1);
  const double bend = top[-1] - 2 * top[0] + top[1];
  const double offset = bend < 0 ? (top[-1] - top[1]) / (2 * bend) : 0;
  return storms[top - density.begin()].peak_m * std::exp(offset * level_step);
}

}  // namespace stormcrest
