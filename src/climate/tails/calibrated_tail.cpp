// A predictive tail that no one threshold decides. Averaging predictive distributions over
// thresholds follows Northrop, Attalides and Jonathan (2017), "Cross-validatory extreme value
// threshold selection and uncertainty with application to ocean storm severity", J. Royal
// Statistical Society C 66, 93-120. Their thresholds are weighted by cross-validation; here they
// count equally.
//
// With λ(x; θ) the Pareto rate of pareto_tail.cpp, and πk(θ) the posterior from the peaks above
// threshold k of K, peaks exceed x at the yearly rate
//
//   λ(x) = 1/K Σ ∫ λ(x; θ) πk(θ) dθ.
//
// The level that solves λ(x) = 1/R is passed once in R years on average over sites. The level of
// the best-fitting θ is passed more often, because an underestimate of it adds more exceedances
// than an equal overestimate takes away.

#include "climate/tails/calibrated_tail.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "climate/tails/tail_mixture.hpp"
#include "core/math/statistics.hpp"
#include "core/require.hpp"
#include "core/text.hpp"

namespace stormcrest {
namespace {

/// The thresholds leave this many peaks a year, in even ratios. They run from the one-year level,
/// below which a table seldom goes, to where ordinary storms would decide the tail.
constexpr std::array<double, 5> peak_rates{1, 1.7, 2.8, 4.7, 8};

/// How many of the peaks, which are highest first, lie above a threshold that leaves at least the
/// wanted number. Rounded records have ties, which a threshold cannot part.
std::size_t count_to_next_value(const std::vector<Observation>& peaks, std::size_t wanted) {
  while (wanted < peaks.size() && peaks[wanted].value == peaks[wanted - 1].value) {
    ++wanted;
  }
  return wanted;
}

/// On the exponential through two points of a tail.
double level_between(CountedLevel low, CountedLevel high, double years) {
  return low.per_year > high.per_year
             ? std::lerp(low.level, high.level,
                         std::log(low.per_year * years) / std::log(low.per_year / high.per_year))
             : low.level;
}

}  // namespace

CalibratedTail::CalibratedTail(std::vector<Observation> peaks, const MonthGrid& grid,
                               const Weighting& weighting, const TailPrior& prior)
    : shape_prior_(prior.shape) {
  std::erase_if(peaks, [&](const Observation& peak) {
    return weighting.of_cell[grid.cell_of(peak.time)] == 0;
  });
  std::stable_sort(peaks.begin(), peaks.end(),
                   [](const Observation& a, const Observation& b) { return a.value > b.value; });
  // A short record takes more peaks a year, so that the highest threshold still has enough.
  const double years = std::max(weighting.years, fewest_peaks / peak_rates.front());
  for (const double rate : peak_rates) {
    const std::size_t count = count_to_next_value(peaks, std::lround(rate * years));
    if (count >= peaks.size()) {
      break;
    }
    if (peaks.front().value == peaks[count - 1].value) {
      continue;  // Peaks that are all equal show no tail.
    }
    thresholds_.push_back((peaks[count - 1].value + peaks[count].value) / 2);
    const TailSample sample =
        weighted_sample(std::span(peaks).first(count), thresholds_.back(), grid, weighting);
    posteriors_.emplace_back(sample, tail_by_moments(sample), prior, PosteriorGrid::coarse);
  }
  if (posteriors_.empty()) {
    reject("the record has {}, and it needs more than {} of different heights",
           count_of(peaks.size(), "independent peak"), fewest_peaks);
  }
}

std::vector<WeightedTail> CalibratedTail::cells() const {
  std::size_t count = 0;
  for (const TailPosterior& posterior : posteriors_) {
    count += posterior.cells().size();
  }
  std::vector<WeightedTail> all;
  all.reserve(count);
  for (const TailPosterior& posterior : posteriors_) {
    all.insert(all.end(), posterior.cells().begin(), posterior.cells().end());
  }
  const double share = 1 / static_cast<double>(posteriors_.size());
  for (WeightedTail& cell : all) {
    cell.weight *= share;
  }
  return all;
}

CountedLevel CalibratedTail::lowest_threshold() const {
  return {.level = thresholds_.back(),
          .per_year = posteriors_.back().cells().front().tail.rate_per_year};
}

std::vector<std::optional<double>> CalibratedTail::levels(std::span<const double> years) const {
  const TailMixture mixture(cells());
  std::vector<std::optional<double>> found = mixture.levels(thresholds_.front(), years);
  const CountedLevel lowest = lowest_threshold();
  for (std::size_t i = 0; i < years.size(); ++i) {
    if (!found[i] && lowest.per_year * years[i] >= 1) {
      found[i] = level_between(
          lowest,
          {.level = thresholds_.front(), .per_year = mixture.rate_above(thresholds_.front())},
          years[i]);
    }
  }
  return found;
}

std::vector<Interval> CalibratedTail::intervals(std::span<const double> years, int draws,
                                                Random& random) const {
  std::vector<std::vector<double>> drawn(years.size());
  for (int draw = 0; draw < draws; ++draw) {
    const ParetoTail tail = posteriors_[draw % posteriors_.size()].draw(random);
    const CountedLevel own{.level = tail.reference, .per_year = tail.rate_per_year};
    for (std::size_t i = 0; i < years.size(); ++i) {
      drawn[i].push_back(own.per_year * years[i] >= 1
                             ? tail.level(years[i])
                             : level_between(lowest_threshold(), own, years[i]));
    }
  }
  std::vector<Interval> found;
  for (std::vector<double>& values : drawn) {
    std::sort(values.begin(), values.end());
    found.push_back(
        {.low = quantile_of_sorted(values, 0.05), .high = quantile_of_sorted(values, 0.95)});
  }
  return found;
}

ShapeSpread CalibratedTail::shape() const {
  return shape_without(std::nullopt);
}

ShapeSpread CalibratedTail::shape_without_prior() const {
  return shape_without(shape_prior_);
}

ShapeSpread CalibratedTail::shape_without(const std::optional<ShapeSpread>& prior) const {
  double mean = 0;
  double mean_square = 0;
  for (const TailPosterior& posterior : posteriors_) {
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (const WeightedTail& cell : posterior.cells()) {
      const double weight =
          cell.weight * (prior ? std::exp(-prior->log_density(cell.tail.shape)) : 1);
      total += weight;
      sum += weight * cell.tail.shape;
      squares += weight * square(cell.tail.shape);
    }
    mean += sum / total / static_cast<double>(posteriors_.size());
    mean_square += squares / total / static_cast<double>(posteriors_.size());
  }
  return {.mean = mean, .deviation = std::sqrt(std::max(0.0, mean_square - square(mean)))};
}

}  // namespace stormcrest
