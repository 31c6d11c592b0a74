#include "study/depth_limit.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "core/warnings.hpp"
#include "records/limits.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "waves/shallow_heights.hpp"

namespace stormcrest {
namespace {

/// Lowers values to their limits, and remembers the shortest return period at which it had to.
class DepthLimiter {
 public:
  DepthLimiter(const Case& input, const StormPeriods& periods)
      : periods_(periods),
        depth_m_(wave_depth_m(input)),
        period_over_tp_(group_shape(input.waves).period_over_tp) {}

  std::optional<double> shortest_years() const { return shortest_years_; }

  void limit(std::vector<ReturnValue>& values) {
    const double highest_hs_m = highest_hs_over_depth * depth_m_;
    for (ReturnValue& value : values) {
      if (value.hs_m > highest_hs_m) {
        value.hs_m = highest_hs_m;
        value.persistence_h.reset();
        note(value.years);
      }
      if (value.hmax_m && unbroken_m(*value.hmax_m) < *value.hmax_m) {
        value.hmax_m = unbroken_m(*value.hmax_m);
        note(value.years);
      }
      value.hs_interval_m = at_most(value.hs_interval_m, highest_hs_m);
      limit(value.hmax_interval_m);
    }
  }

  void limit(RouteResults& route, double design_years) {
    limit(route.return_values);
    if (unbroken_m(route.design_height_m) < route.design_height_m) {
      route.design_height_m = unbroken_m(route.design_height_m);
      note(design_years);
    }
    limit(route.design_height_interval_m);
    std::erase_if(route.encounter, [&](const EncounterPoint& point) {
      return unbroken_m(point.height_m) < point.height_m;
    });
  }

 private:
  /// Like the design wave, each keeps the period of its own sea state, whose Hs is about H / 2.
  double unbroken_m(double height_m) const {
    const double hs_m = std::min(height_m / 2, highest_possible_hs_m);
    return std::min(height_m,
                    breaking_limit_m(period_over_tp_ * periods_.median_s(hs_m), depth_m_));
  }

  void limit(std::optional<Interval>& heights) const {
    if (heights) {
      heights = Interval{.low = unbroken_m(heights->low), .high = unbroken_m(heights->high)};
    }
  }

  void note(double years) { shortest_years_ = std::min(shortest_years_.value_or(years), years); }

  const StormPeriods& periods_;
  double depth_m_;
  double period_over_tp_;
  std::optional<double> shortest_years_;
};

}  // namespace

double wave_depth_m(const Case& input) {
  return input.site->depth_m + input.loads.water_level_m;
}

std::optional<Interval> at_most(const std::optional<Interval>& interval, double limit) {
  if (!interval) {
    return std::nullopt;
  }
  return Interval{.low = std::min(interval->low, limit), .high = std::min(interval->high, limit)};
}

Extremes limited_by_depth(Extremes extremes, const Case& input, const StormPeriods& periods,
                          Warnings& warnings) {
  if (!input.site) {
    return extremes;
  }
  DepthLimiter limiter(input, periods);
  for (RouteResults& route : extremes.routes) {
    limiter.limit(route, input.extremes.criterion.return_period_years());
  }
  for (std::vector<Subset>* subsets : {&extremes.sectors, &extremes.months, &extremes.seasons}) {
    for (Subset& subset : *subsets) {
      limiter.limit(subset.return_values);
    }
  }
  if (limiter.shortest_years()) {
    warn(warnings, "depth_limited",
         "From the {}-year value on, the waves{} would break in {:g} m of water. The tables cap "
         "the largest wave at its breaking height, and Hs at {:g} of the depth. The waves are not "
         "shoaled from the buoy to the site, so confirm those values with a nearshore wave model.",
         period_text(*limiter.shortest_years()),
         extremes.routes.size() > 1 ? " of at least one estimate" : "", wave_depth_m(input),
         highest_hs_over_depth);
  }
  return extremes;
}

}  // namespace stormcrest
