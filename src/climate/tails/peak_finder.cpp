// Declustering by runs: Coles (2001), An Introduction to Statistical Modeling of Extreme Values,
// section 5.3. Observations above a threshold belong to one cluster until two of them are more than
// the separation apart. The highest of each cluster is taken as an independent peak.

#include "climate/tails/peak_finder.hpp"

#include <algorithm>
#include <cmath>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include "core/constants.hpp"
#include "core/require.hpp"
#include "core/text.hpp"

namespace stormcrest {
namespace {

/// More peaks would steady the fit, but would let ordinary storms decide the tail.
constexpr double automatic_peaks_per_year = 3;
constexpr double fewest_automatic_peaks = 20;
}  // namespace

std::vector<Time> times_of(std::span<const Observation> observations) {
  std::vector<Time> times(observations.size());
  std::transform(observations.begin(), observations.end(), times.begin(),
                 [](const Observation& observation) { return observation.time; });
  return times;
}

PeakFinder::PeakFinder(HighValues series, const MonthGrid& grid, double separation_h)
    : series_(std::move(series)),
      grid_(grid),
      separation_(std::lround(separation_h * seconds_per_hour)),
      thresholds_{series_.floor} {
  std::vector<double> values;
  for (const Observation& observation : series_.observations) {
    cells_.push_back(grid.cell_of(observation.time));
    values.push_back(observation.value);
  }
  boost::sort::pdqsort_branchless(values.begin(), values.end());
  for (std::size_t i = 1; i < values.size(); ++i) {
    if (values[i] > values[i - 1]) {
      thresholds_.push_back((values[i - 1] + values[i]) / 2);
    }
  }
}

std::vector<Cluster> PeakFinder::clusters(double threshold, const Weighting& weighting) const {
  std::vector<Cluster> found;
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    const Observation& observation = series_.observations[i];
    if (observation.value <= threshold || weighting.of_cell[cells_[i]] == 0) {
      continue;
    }
    if (found.empty() || observation.time - found.back().last.time > separation_) {
      found.push_back({.first = observation, .peak = observation});
    }
    if (observation.value > found.back().peak.value) {
      found.back().peak = observation;
    }
    found.back().last = observation;
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const Cluster& a, const Cluster& b) { return a.peak.value > b.peak.value; });
  return found;
}

double PeakFinder::threshold_for(double count, const Weighting& weighting) const {
  // Storms merge at low thresholds, so the count can fall again there. The bisection therefore
  // starts from a bracket that is found by stepping down from the top.
  const auto enough = [&](std::size_t index) {
    return static_cast<double>(clusters(thresholds_[index], weighting).size()) >= count;
  };
  std::size_t high = thresholds_.size();
  std::size_t low = high - 1;
  for (std::size_t stride = 16; low > 0 && !enough(low); stride *= 2) {
    high = low;
    low -= std::min(low, stride);
  }
  while (high - low > 1) {
    const std::size_t middle = (low + high) / 2;
    (enough(middle) ? low : high) = middle;
  }
  return thresholds_[low];
}

double PeakFinder::automatic_threshold(const Weighting& weighting) const {
  return threshold_for(
      std::max(std::round(automatic_peaks_per_year * weighting.years), fewest_automatic_peaks),
      weighting);
}

TailSample PeakFinder::sample(double threshold, const Weighting& weighting) const {
  std::vector<Observation> peaks;
  for (const Cluster& cluster : clusters(threshold, weighting)) {
    peaks.push_back(cluster.peak);
  }
  if (peaks.size() < fewest_peaks) {
    reject("there {} {} above {:.2f} {}, and it needs {}", peaks.size() == 1 ? "is" : "are",
           count_of(peaks.size(), "peak"), threshold, series_.unit, fewest_peaks);
  }
  return weighted_sample(peaks, threshold, grid_, weighting);
}

TailSample weighted_sample(std::span<const Observation> peaks, double threshold,
                           const MonthGrid& grid, const Weighting& weighting) {
  TailSample sample{.reference = threshold};
  double total = 0;
  for (const Observation& peak : peaks) {
    sample.peaks.push_back(
        {.value = peak.value, .weight = weighting.of_cell[grid.cell_of(peak.time)]});
    total += sample.peaks.back().weight;
  }
  // The seasonal weights change the rate, but must not pass for more or fewer data.
  const double mean_weight = total / static_cast<double>(sample.peaks.size());
  for (TailSample::Peak& peak : sample.peaks) {
    peak.weight /= mean_weight;
  }
  sample.years = weighting.years / mean_weight;
  return sample;
}

}  // namespace stormcrest
