#include "climate/hs_distribution.hpp"

#include <algorithm>
#include <cmath>

#include "core/curves.hpp"
#include "stormcrest/core/constants.hpp"

namespace stormcrest {
namespace {

struct Level {
  double hs_m = 0;
  double hours = 0;
};

/// Enough of the highest samples to fill the hours, highest first. A histogram finds where to cut,
/// so that the rest need not be sorted.
std::vector<Level> highest_levels(const Record& record, double hours) {
  constexpr std::size_t bins = 1024;
  const auto bin_of = [scale = bins / record.max_hs_m](const Sample& sample) {
    return static_cast<std::size_t>(sample.hs_m * scale);
  };
  std::vector<double> histogram(bins + 1);
  for (const Sample& sample : record.samples) {
    histogram[bin_of(sample)] += sample.exposure_h;
  }
  std::size_t cut = histogram.size();
  while (cut > 0 && hours > 0) {
    hours -= histogram[--cut];
  }
  std::vector<Level> levels;
  for (const Sample& sample : record.samples) {
    if (bin_of(sample) >= cut) {
      levels.push_back({.hs_m = sample.hs_m, .hours = sample.exposure_h});
    }
  }
  std::sort(levels.begin(), levels.end(), [](Level a, Level b) { return a.hs_m > b.hs_m; });
  return levels;
}

}  // namespace

double Weibull::exceedance(double hs_m) const {
  return std::exp(-std::pow(std::max(hs_m - lower_bound_m, 0.0) / scale_m, shape));
}

double Weibull::level_m(double exceedance) const {
  return lower_bound_m + scale_m * std::pow(-std::log(exceedance), 1 / shape);
}

double weibull_density(const Weibull& weibull, double hs_m) {
  const double excess = hs_m - weibull.lower_bound_m;
  const double y = std::pow(excess / weibull.scale_m, weibull.shape);
  return excess > 0 ? weibull.shape * y / excess * std::exp(-y) : 0;
}

double weibull_density_slope(const Weibull& weibull, double hs_m) {
  const double excess = hs_m - weibull.lower_bound_m;
  const double u = weibull.shape;
  const double y = std::pow(excess / weibull.scale_m, u);
  return excess > 0 ? u * y * (u - 1 - u * y) / square(excess) * std::exp(-y) : 0;
}

double rarest_exceedance(const Record& record) {
  return std::max(1e-5, 1.5 * record.median_step_h / (record.observed_years * hours_per_year));
}

std::vector<ExceedancePoint> exceedance_points(const Record& record, Range range, int count) {
  const double observed_h = record.observed_years * hours_per_year;
  const std::vector<Level> levels = highest_levels(record, range.high * observed_h);
  std::vector<ExceedancePoint> points(count);
  auto level = levels.begin();
  double hours_above = level->hours;
  for (int i = count - 1; i >= 0; --i) {
    const double exceedance = range.high * std::pow(range.low / range.high, i / (count - 1.0));
    while (hours_above < exceedance * observed_h * (1 - 1e-12) && level + 1 != levels.end()) {
      hours_above += (++level)->hours;
    }
    points[i] = {.exceedance = exceedance, .hs_m = level->hs_m};
  }
  return points;
}

Weibull fit_weibull(std::span<const ExceedancePoint> points) {
  std::vector<double> reduced;
  std::vector<double> log_heights;
  for (const ExceedancePoint& point : points) {
    reduced.push_back(std::log(-std::log(point.exceedance)));
    log_heights.push_back(std::log(point.hs_m));
  }
  const Line line = fit_line(reduced, log_heights);
  return {.shape = 1 / line.slope, .scale_m = std::exp(line.intercept)};
}

}  // namespace stormcrest
