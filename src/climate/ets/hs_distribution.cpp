// The long-term distribution of Hs in the ETS model: the Weibull P(h) = exp[-((h - hl) / w)^u] of
// Boccotti (2000), Wave Mechanics for Ocean Engineering, with the shape u, the scale w and the
// lower bound hl.
//
// On Weibull paper it is the straight line ln(h - hl) = ln w + ln(-ln P) / u, which is fitted by
// least squares. With y = ((h - hl) / w)^u, the density and its slope are
//
//   p = u y exp(-y) / (h - hl),   p' = u y (u - 1 - u y) exp(-y) / (h - hl)².

#include "climate/ets/hs_distribution.hpp"

#include <algorithm>
#include <cmath>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include "core/constants.hpp"
#include "core/math/curves.hpp"
#include "core/require.hpp"

namespace stormcrest {
namespace {

Weibull fit_with_bound(std::span<const ExceedancePoint> points, double bound_m) {
  std::vector<double> reduced;
  std::vector<double> log_heights;
  for (const ExceedancePoint& point : points) {
    reduced.push_back(std::log(-std::log(point.exceedance)));
    log_heights.push_back(std::log(point.hs_m - bound_m));
  }
  const Line line = fit_line(reduced, log_heights);
  return {.shape = 1 / line.slope, .scale_m = std::exp(line.intercept), .lower_bound_m = bound_m};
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

HsLevels::HsLevels(const Record& record, const MonthGrid& grid, double fraction) {
  // A histogram finds where to cut, so that the rest need not be sorted.
  constexpr std::size_t bins = 1024;
  const auto bin_of = [scale = bins / record.max_hs_m](const Sample& sample) {
    return static_cast<std::size_t>(sample.hs_m * scale);
  };
  std::vector<double> histogram(bins + 1);
  for (const Sample& sample : record.samples) {
    histogram[bin_of(sample)] += sample.exposure_h;
  }
  std::size_t cut = histogram.size();
  for (double hours = fraction * record.observed_years * hours_per_year; cut > 0 && hours > 0;) {
    hours -= histogram[--cut];
  }
  for (const Sample& sample : record.samples) {
    if (bin_of(sample) >= cut) {
      levels_.push_back(
          {.hs_m = sample.hs_m, .hours = sample.exposure_h, .cell = grid.cell_of(sample.time)});
    }
  }
  // Records are rounded, and this sort is quick where many values are equal.
  boost::sort::pdqsort_branchless(levels_.begin(), levels_.end(),
                                  [](const Level& a, const Level& b) { return a.hs_m > b.hs_m; });
}

std::vector<ExceedancePoint> HsLevels::points(const Weighting& weighting, Range range,
                                              int count) const {
  std::vector<ExceedancePoint> found = exceedance_levels(range, count);
  auto next = levels_.begin();
  double hours_above = 0;
  for (auto point = found.rbegin(); point != found.rend(); ++point) {
    for (const double hours = point->exceedance * weighting.years * hours_per_year * (1 - 1e-12);
         hours_above < hours; ++next) {
      if (next == levels_.end()) {
        reject("the years chosen hold too few of the record's high sea states");
      }
      hours_above += next->hours * weighting.of_cell[next->cell];
    }
    point->hs_m = (next - 1)->hs_m;
  }
  return found;
}

std::vector<ExceedancePoint> exceedance_levels(Range range, int count) {
  std::vector<ExceedancePoint> points(count);
  for (int i = 0; i < count; ++i) {
    points[i].exceedance = range.high * std::pow(range.low / range.high, i / (count - 1.0));
  }
  return points;
}

Weibull fit_weibull(std::span<const ExceedancePoint> points, double highest_bound_m) {
  if (highest_bound_m <= 0) {
    return fit_with_bound(points, 0);
  }
  const auto closeness = [&](double bound_m) {
    const Weibull weibull = fit_with_bound(points, bound_m);
    double squares = 0;
    for (const ExceedancePoint& point : points) {
      squares += square(std::log(weibull.level_m(point.exceedance) / point.hs_m));
    }
    return -squares;
  };
  return fit_with_bound(points, find_maximum(closeness, {.low = 0, .high = highest_bound_m}, 8).at);
}

}  // namespace stormcrest
