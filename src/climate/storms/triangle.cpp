// The equivalent triangle of a storm: Boccotti (2000), Wave Mechanics for Ocean Engineering.
//
// Its height a is the storm's peak Hs. Its base b is the one that gives it the same expected
// largest wave as the storm. For sea states of Hs = hi that last Δti and have the mean period
// T(hi), that expectation is Borgman's
//
//   E[Hmax] = ∫ {1 - exp[Σ Δti / T(hi) × ln(1 - P(H; hi))]} dH,
//
// where P(H; h) is the chance that one wave exceeds H. short_term.cpp has the triangle's own sum.

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "climate/storms/short_term.hpp"
#include "core/math/batch.hpp"
#include "core/math/numerics.hpp"
#include "core/require.hpp"
#include "stormcrest/climate/storms.hpp"

namespace stormcrest {
namespace {

// The distribution of the largest wave is smooth and dies away at both ends, so the midpoint rule
// converges exponentially. Heights are in units of the storm's peak Hs.
constexpr double ratio_step = 0.05;
constexpr int ratio_count = 90;
/// Below this log probability of staying under a height, every lower height is passed for certain.
constexpr double certain_exceedance_log = -30;
/// A sea state in which one wave has less than exp(-32) of a chance adds nothing, nor do calmer
/// ones.
constexpr double negligible_exponent = 32;

constexpr double ratio_at(int index) {
  return (index + 0.5) * ratio_step;
}

/// The integral of P(largest wave > H) over H, given ln P(largest wave <= H) at each ratio.
template <typename LogBelow>
double expected_ratio(const LogBelow& log_below) {
  std::array<double, ratio_count> logs{};
  std::size_t uncertain = 0;
  for (int index = ratio_count - 1; index >= 0; --index, ++uncertain) {
    logs[uncertain] = log_below(index);
    if (logs[uncertain] < certain_exceedance_log) {
      break;
    }
  }
  const std::span terms = std::span(logs).first(uncertain);
  expm1_of_each(terms);
  return (static_cast<double>(ratio_count - uncertain) -
          std::accumulate(terms.begin(), terms.end(), 0.0)) *
         ratio_step;
}

struct SeaState {
  double peak_over_hs = 0;
  double waves = 0;
};

double storm_expected_ratio(std::vector<SeaState> states, const HeightModel& model) {
  std::sort(states.begin(), states.end(),
            [](const SeaState& a, const SeaState& b) { return a.peak_over_hs < b.peak_over_hs; });
  std::vector<double> logs;
  return expected_ratio([&](int index) {
    logs.clear();
    for (const SeaState& state : states) {
      const double ratio = ratio_at(index) * state.peak_over_hs;
      if (model.exponent(ratio) > negligible_exponent) {
        break;
      }
      logs.push_back(ratio);
    }
    model.to_log_below(logs);
    double sum = 0;
    for (std::size_t i = 0; i < logs.size(); ++i) {
      sum += states[i].waves * logs[i];
    }
    return sum;
  });
}

/// The base of a triangle, in mean periods at its peak, against its expected largest wave.
class BaseTable {
 public:
  explicit BaseTable(const HeightModel& model) {
    std::array<double, ratio_count> per_period{};
    for (int index = 0; index < ratio_count; ++index) {
      per_period[index] = model.triangle_log_below(ratio_at(index));
    }
    std::vector<double> log_ratios;
    std::vector<double> log_bases;
    for (int i = 0; i <= steps; ++i) {
      log_bases.push_back(
          std::lerp(log_periods.low, log_periods.high, static_cast<double>(i) / steps));
      const double periods = std::exp(log_bases.back());
      log_ratios.push_back(
          std::log(expected_ratio([&](int index) { return periods * per_period[index]; })));
    }
    least_ratio_ = std::exp(log_ratios.front());
    log_base_.emplace(log_ratios, log_bases);
  }

  double periods_in_base(double expected) const {
    return expected <= least_ratio_ ? 0 : std::exp((*log_base_)(std::log(expected)));
  }

 private:
  /// From a storm without one wave to one of a million years. The steps give eight digits.
  static constexpr Range log_periods{.low = -10, .high = 30};
  static constexpr int steps = 800;

  double least_ratio_ = 0;
  std::optional<Spline> log_base_;
};

const BaseTable& base_table(HeightLaw law) {
  if (law == HeightLaw::forristall) {
    static const BaseTable forristall(HeightModel::of(law));
    return forristall;
  }
  static const BaseTable boccotti(HeightModel::of(law));
  return boccotti;
}

}  // namespace

EquivalentTriangle equivalent_triangle(std::span<const Sample> history, HeightLaw law) {
  double peak_m = 0;
  for (const Sample& sample : history) {
    require_between("a sample's hs_m", sample.hs_m, 0, 99);
    require_between("a sample's exposure_h", sample.exposure_h, 0, 1e6);
    peak_m = std::max(peak_m, sample.hs_m);
  }
  require_positive("the storm's peak Hs", peak_m);
  std::vector<SeaState> states;
  for (const Sample& sample : history) {
    if (sample.hs_m > 0) {
      states.push_back({.peak_over_hs = peak_m / sample.hs_m,
                        .waves = sample.exposure_h / mean_wave_period_h(sample.hs_m)});
    }
  }
  const double expected = storm_expected_ratio(std::move(states), HeightModel::of(law));
  return {.height_m = peak_m,
          .base_h = base_table(law).periods_in_base(expected) * mean_wave_period_h(peak_m),
          .expected_max_wave_m = expected * peak_m};
}

}  // namespace stormcrest
