// The counts of a backtest are not Poisson. Each level is fitted to half a record, so its true rate
// is uncertain; and a half that is calm gives a low level just when the other half is stormy. The
// ranges are therefore found by simulating the whole test.
//
// Any continuous tail becomes the unit exponential on the scale y = -ln(rate), so one simulation
// serves all sites. The route is stood in for by a quick fit with the same error. The n highest
// peaks of a half, with the excesses' mean m and variance v, give the moment estimates of Hosking
// and Wallis (1987), Technometrics 29, 339-349:
//
//   ξ = w (1 - m²/v) / 2,   σ = m (1 - ξ).
//
// The factor w = τ² / (τ² + 1/n) shrinks the shape as a prior of standard deviation τ does. At the
// reduced level y above the threshold, the fitted log rate has the variance
//
//   s² = [1 + y² + w (y²/2 - y)²] / n.
//
// A predictive route averages the rate, which raises y by s²/2.

#include "climate/routes/backtest_ranges.hpp"

#include <algorithm>
#include <cmath>

#include "climate/tails/pareto_tail.hpp"
#include "climate/tails/peak_finder.hpp"
#include "core/math/batch.hpp"
#include "core/math/random.hpp"
#include "core/math/statistics.hpp"

namespace stormcrest {
namespace {

/// They give the chance of a false alarm to about half a percent.
constexpr std::size_t simulated_tests = 2000;
constexpr double false_alarm_chance = 0.05;

/// The highest peaks of some years, highest first, down to well below any level that is tested.
std::vector<double> simulated_peaks(double years, std::size_t fitted, Random& random) {
  std::vector<double> peaks(std::max(fitted + 1, static_cast<std::size_t>(4 * years)));
  std::ranges::generate(peaks, [&] { return random.uniform(); });
  log_of_each(peaks);
  double expected_above = 0;
  for (double& peak : peaks) {
    expected_above -= peak;
    peak = expected_above;
  }
  log_of_each(peaks);
  const double log_years = std::log(years);
  for (double& peak : peaks) {
    peak = log_years - peak;
  }
  return peaks;
}

/// The quick fit that stands in for a route.
class StandIn {
 public:
  StandIn(FitError error, const std::vector<double>& peaks, std::size_t fitted, double years,
          Random& random)
      : count_(static_cast<double>(fitted)),
        shrinkage_(square(error.shape_deviation) / (square(error.shape_deviation) + 1 / count_)),
        predictive_(error.predictive),
        tail_{.reference = peaks[fitted], .rate_per_year = count_ / years} {
    double mean = 0;
    double mean_square = 0;
    for (std::size_t i = 0; i < fitted; ++i) {
      mean += peaks[i] - tail_.reference;
      mean_square += square(peaks[i] - tail_.reference);
    }
    mean /= count_;
    mean_square /= count_;
    const double variance = (mean_square - square(mean)) * count_ / (count_ - 1);
    tail_.shape = shrinkage_ * std::max((1 - square(mean) / variance) / 2, allowed_shapes.low);
    tail_.scale = mean * (1 - tail_.shape);
    tail_.rate_per_year *= std::exp(std::sqrt(error.rate_variance / years) * random.normal());
  }

  double level(double years) const {
    const double y = std::log(tail_.rate_per_year * years);
    const double variance = (1 + square(y) + shrinkage_ * square(square(y) / 2 - y)) / count_;
    return tail_.level(predictive_ ? years * std::exp(variance / 2) : years);
  }

 private:
  double count_;
  double shrinkage_;
  bool predictive_;
  ParetoTail tail_;
};

std::vector<int> simulated_counts(FitError error, std::array<double, 2> half_years,
                                  std::span<const double> periods_years, Random& random) {
  std::array<std::size_t, 2> fitted{};
  std::array<std::vector<double>, 2> peaks;
  for (std::size_t half = 0; half < 2; ++half) {
    fitted[half] = std::max<std::size_t>(std::lround(error.peaks_per_year * half_years[half]),
                                         2 * fewest_peaks);
    peaks[half] = simulated_peaks(half_years[half], fitted[half], random);
  }
  std::vector<int> counts(periods_years.size());
  for (std::size_t half = 0; half < 2; ++half) {
    const StandIn fit(error, peaks[half], fitted[half], half_years[half], random);
    const std::vector<double>& held_out = peaks[1 - half];
    for (std::size_t i = 0; i < counts.size(); ++i) {
      counts[i] += static_cast<int>(
          std::ranges::lower_bound(held_out, fit.level(periods_years[i]), std::ranges::greater()) -
          held_out.begin());
    }
  }
  return counts;
}

bool all_allowed(const std::vector<int>& counts, const std::vector<CountRange>& ranges) {
  return std::equal(counts.begin(), counts.end(), ranges.begin(),
                    [](int count, CountRange range) { return range.holds(count); });
}

std::vector<CountRange> simulate_allowed_counts(FitError error, std::array<double, 2> half_years,
                                                std::span<const double> periods_years) {
  Random random(1);
  std::vector<std::vector<int>> tests(simulated_tests);
  std::vector<std::vector<int>> by_period(periods_years.size());
  for (std::vector<int>& counts : tests) {
    counts = simulated_counts(error, half_years, periods_years, random);
    for (std::size_t i = 0; i < counts.size(); ++i) {
      by_period[i].push_back(counts[i]);
    }
  }
  for (std::vector<int>& counts : by_period) {
    std::sort(counts.begin(), counts.end());
  }
  // Cut ever more tests from both ends of every period, while few enough fail in any period.
  std::vector<CountRange> allowed;
  for (std::size_t cut = 0; cut < simulated_tests / 2; cut += 2) {
    std::vector<CountRange> ranges(by_period.size());
    for (std::size_t i = 0; i < ranges.size(); ++i) {
      ranges[i] = {.fewest = by_period[i][cut], .most = by_period[i][simulated_tests - 1 - cut]};
    }
    if (!allowed.empty() && std::ranges::equal(ranges, allowed, [](CountRange a, CountRange b) {
          return a.fewest == b.fewest && a.most == b.most;
        })) {
      continue;
    }
    const auto alarms = std::ranges::count_if(
        tests, [&](const std::vector<int>& counts) { return !all_allowed(counts, ranges); });
    if (static_cast<double>(alarms) > false_alarm_chance * simulated_tests) {
      break;
    }
    allowed = std::move(ranges);
  }
  return allowed;
}

}  // namespace

std::vector<CountRange> allowed_counts(FitError error, std::array<double, 2> half_years,
                                       std::span<const double> periods_years) {
  // The points of a grid share their times, and so ask the same question one after another.
  thread_local std::vector<double> last_question;
  thread_local std::vector<CountRange> last_answer;
  const auto [peaks_per_year, shape_deviation, predictive, rate_variance] = error;
  std::vector<double> question{peaks_per_year, shape_deviation, predictive ? 1.0 : 0.0,
                               rate_variance,  half_years[0],   half_years[1]};
  question.insert(question.end(), periods_years.begin(), periods_years.end());
  if (question != last_question) {
    last_answer = simulate_allowed_counts(error, half_years, periods_years);
    last_question = std::move(question);
  }
  return last_answer;
}

}  // namespace stormcrest
