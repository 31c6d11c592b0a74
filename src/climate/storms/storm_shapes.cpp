// Borgman's sum for the largest of something in a storm, as in triangle.cpp, on a fixed ladder of
// levels. If the storm has ni waves at level i, and one of them stays under a value with the
// probability Fi, then all of them do with the probability exp(Σ ni ln Fi).
//
// A sample between two levels is shared between them in proportion, in log Hs.

#include "climate/storms/storm_shapes.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/math/batch.hpp"

namespace stormcrest {
namespace {

double level_fraction(std::size_t level) {
  return std::exp(-level_step * static_cast<double>(level));
}

double mean_chance_above(const std::vector<StormShape>& shapes, const StormShape& log_below) {
  double sum = 0;
  for (const StormShape& shape : shapes) {
    sum -= std::expm1(log_all_below(shape, log_below));
  }
  return sum / static_cast<double>(shapes.size());
}

}  // namespace

StormShape shape_of_history(std::span<const Sample> history) {
  double peak_m = 0;
  for (const Sample& sample : history) {
    peak_m = std::max(peak_m, sample.hs_m);
  }
  StormShape shape{};
  for (const Sample& sample : history) {
    const double position = std::log(peak_m / sample.hs_m) / level_step;
    if (position < level_count - 1) {
      const auto level = static_cast<std::size_t>(position);
      const double lower_part = position - std::floor(position);
      const double waves = sample.exposure_h / mean_wave_period_h(sample.hs_m);
      shape[level] += waves * (1 - lower_part);
      shape[level + 1] += waves * lower_part;
    }
  }
  return shape;
}

StormShape shape_of_triangle(double height_m, double base_h) {
  StormShape shape{};
  for (std::size_t level = 0; level < level_count; ++level) {
    const double hours = base_h * level_fraction(level) * level_step * (level == 0 ? 0.5 : 1);
    shape[level] = hours / mean_wave_period_h(height_m * level_fraction(level));
  }
  return shape;
}

double log_all_below(const StormShape& shape, const StormShape& log_below) {
  return std::inner_product(shape.begin(), shape.end(), log_below.begin(), 0.0);
}

RealStorms::RealStorms(std::vector<StormShape> shapes, HeightLaw law)
    : shapes_(std::move(shapes)), law_(law) {
  // Classes of the ratio of the largest wave to the peak Hs. No storm's is as low as the first.
  constexpr double step = 0.04;
  constexpr int first_edge = 20;
  const HeightModel& model = HeightModel::of(law);
  double previous = 1;
  for (int edge = first_edge; previous > 1e-14; ++edge) {
    StormShape log_below{};
    for (std::size_t level = 0; level < level_count; ++level) {
      log_below[level] = model.log_below(edge * step / level_fraction(level));
    }
    const double above = mean_chance_above(shapes_, log_below);
    if (above < 1 - 1e-9) {
      ratios_.push_back({.ratio = (edge - 0.5) * step, .chance = previous - above});
      previous = above;
    }
  }
}

PeakWeights RealStorms::weights_for_wave(double height_m) const {
  PeakWeights found;
  for (const RatioChance& part : ratios_) {
    found.levels_m.push_back(height_m / part.ratio);
    found.weights.push_back(part.chance);
  }
  return found;
}

double storm_rate(const std::vector<StormClass>& storms,
                  const std::function<double(double)>& log_below) {
  if (storms.empty()) {
    return 0;
  }
  // The classes are one level apart, so they share their sea states.
  std::vector<double> by_level(storms.size() + level_count - 1);
  for (std::size_t level = 0; level < by_level.size(); ++level) {
    by_level[level] = log_below(storms.back().peak_m * level_fraction(level));
  }
  double rate = 0;
  for (std::size_t i = 0; i < storms.size(); ++i) {
    StormShape per_wave{};
    std::copy_n(&by_level[storms.size() - 1 - i], level_count, per_wave.begin());
    rate += storms[i].per_year * mean_chance_above(storms[i].shapes, per_wave);
  }
  return rate;
}

}  // namespace stormcrest
