// Return values of the crest. Within a sea state, crests follow the second-order distribution of
// Forristall (2000), which is in waves/crest_distribution.cpp. That is summed over every wave of
// every storm of the design route, as the wave height is; see climate/storms/storm_shapes.cpp.

#include "study/air_gap.hpp"

#include <algorithm>
#include <cmath>

#include "climate/storms/storm_model.hpp"
#include "core/constants.hpp"
#include "core/require.hpp"
#include "core/warnings.hpp"
#include "loads/structure/member_geometry.hpp"
#include "study/depth_limit.hpp"
#include "waves/crest_distribution.hpp"
#include "waves/regular/stream_function.hpp"

namespace stormcrest {
namespace {

/// For the mean JONSWAP spectrum.
constexpr double t01_over_tp = 0.834;
constexpr double tz_over_tp = 1 / peak_over_mean_period;

/// A storm whose Hs is under H / 3.5 has no crest like that of the wave H, and one whose Hs is over
/// 1.2 H is too rare to count.
constexpr double calmest_storm_divisor = 3.5;
constexpr double severest_storm_factor = 1.2;
/// The search for a crest starts just under the linear half of the wave's height.
constexpr Range crest_over_height{.low = 0.45, .high = 1.5};

/// The crest's interval is the wave height's, in proportion.
Crest crest_of(double years, std::optional<double> crest_m, const ReturnValue& wave,
               const AirGapSettings& water) {
  if (!crest_m || !wave.hmax_m) {
    return {.years = years};
  }
  Crest crest{
      .years = years, .crest_m = crest_m, .level_m = *crest_m + water.tide_m + water.surge_m};
  if (const std::optional<Interval>& heights = wave.hmax_interval_m) {
    crest.crest_interval_m = Interval{.low = *crest_m * heights->low / *wave.hmax_m,
                                      .high = *crest_m * heights->high / *wave.hmax_m};
  }
  return crest;
}

/// The crest of the highest steady wave, over its height. It is two thirds in deep water, and rises
/// to 1 for a solitary wave.
constexpr Range crest_over_breaking{.low = 0.65, .high = 1};

double highest_crest_ratio(double period_s, double depth_m) {
  try {
    const double height_m = surely_solved_of_breaking * breaking_limit_m(period_s, depth_m);
    const RegularWave wave({.height_m = height_m, .period_s = period_s}, {.depth_m = depth_m});
    return std::clamp(wave.shape().crest_m / height_m, crest_over_breaking.low,
                      crest_over_breaking.high);
  } catch (const InputError&) {
    return crest_over_breaking.high;  // Only a very long wave has no solution.
  }
}

/// Forristall's distribution knows no breaking, so each crest is held at that of the highest wave
/// of its period. With shallow-water heights it is also held in proportion to its largest wave.
void hold_at_breaking(const Case& input, const DesignClimate& climate, double depth_m,
                      const std::vector<ReturnValue>& waves, std::vector<Crest>& crests) {
  const double period_over_tp = group_shape(input.waves).period_over_tp;
  const auto period_s = [&](double height_m) {
    return period_over_tp * climate.periods.median_s(height_m / 2);
  };
  const bool shallow = input.design.shallow_heights != ShallowHeights::none;
  for (std::size_t i = 0; i < crests.size(); ++i) {
    std::optional<double> ratio;  // One solution serves a row and its interval.
    const auto held_m = [&](double crest_m, double height_m) {
      const double breaking_m = breaking_limit_m(period_s(height_m), depth_m);
      const double limit_m = shallow ? std::min(breaking_m, height_m) : breaking_m;
      if (crest_m <= crest_over_breaking.low * limit_m) {
        return crest_m;
      }
      if (!ratio) {
        ratio = highest_crest_ratio(period_s(waves[i].hmax_m.value()), depth_m);
      }
      return std::min(crest_m, *ratio * limit_m);
    };
    Crest& crest = crests[i];
    if (!crest.crest_m) {
      continue;
    }
    if (const double crest_m = held_m(*crest.crest_m, *waves[i].hmax_m); crest_m < *crest.crest_m) {
      crest.crest_m = crest_m;
      crest.level_m = crest_m + input.air_gap.tide_m + input.air_gap.surge_m;
    }
    if (std::optional<Interval>& interval = crest.crest_interval_m) {
      interval = Interval{.low = held_m(interval->low, waves[i].hmax_interval_m->low),
                          .high = held_m(interval->high, waves[i].hmax_interval_m->high)};
    }
  }
}

}  // namespace

AirGap crest_levels(const Case& input, const DesignClimate& climate, Warnings& warnings) {
  const RouteResults& route = climate.route;
  std::vector<ReturnValue> waves = route.return_values;
  waves.push_back({.years = input.extremes.criterion.return_period_years(),
                   .hmax_m = route.design_height_m,
                   .hmax_interval_m = route.design_height_interval_m});
  Range heights_m{.low = route.design_height_m, .high = route.design_height_m};
  std::vector<double> years;
  for (const ReturnValue& wave : waves) {
    years.push_back(wave.years);
    heights_m = {.low = std::min(heights_m.low, wave.hmax_m.value_or(heights_m.low)),
                 .high = std::max(heights_m.high, wave.hmax_m.value_or(0))};
  }
  constexpr double deep_m = 1e4;
  const double depth_m =
      input.site ? input.site->depth_m + input.air_gap.tide_m + input.air_gap.surge_m : deep_m;
  require_positive("the depth with tide and surge (m)", depth_m);
  const auto distribution = [&](double hs_m) {
    return forristall_crests({.hs_m = hs_m,
                              .t01_s = t01_over_tp * climate.periods.median_s(hs_m),
                              .depth_m = depth_m,
                              .long_crested = !input.waves.spreading});
  };
  const std::vector<StormClass> storms =
      route.model->storms().storms_between({.low = heights_m.low / calmest_storm_divisor,
                                            .high = severest_storm_factor * heights_m.high});
  const auto crests_per_year = [&](double crest_m) {
    return storm_rate(storms, [&](double hs_m) {
      const double waves_per_count = mean_wave_period_h(hs_m) * seconds_per_hour /
                                     (tz_over_tp * climate.periods.median_s(hs_m));
      return waves_per_count * std::log1p(-distribution(hs_m).exceedance(crest_m));
    });
  };
  const std::vector<std::optional<double>> crests_m =
      levels_with_periods(crests_per_year,
                          {.low = crest_over_height.low * heights_m.low,
                           .high = crest_over_height.high * heights_m.high},
                          years);

  AirGap air_gap;
  for (std::size_t i = 0; i < waves.size(); ++i) {
    // Beside shallow-water heights, a deep-water crest can lie above the whole range of the search.
    const bool beyond = !crests_m[i] && input.design.shallow_heights != ShallowHeights::none;
    air_gap.return_values.push_back(
        crest_of(years[i], beyond ? waves[i].hmax_m : crests_m[i], waves[i], input.air_gap));
  }
  if (input.site) {
    hold_at_breaking(input, climate, depth_m, waves, air_gap.return_values);
  }
  air_gap.design = air_gap.return_values.back();
  air_gap.return_values.pop_back();
  const double design_hs_m = route.design_height_m / 2;
  const double limit_m = breaking_limit_m(
      group_shape(input.waves).period_over_tp * climate.periods.median_s(design_hs_m), depth_m);
  if (!distribution(design_hs_m).in_range || route.design_height_m > limit_m) {
    warn(warnings, "crests_out_of_range",
         "The site is too shallow for Forristall's distribution of crests, which ignores breaking. "
         "The crests shown are capped at that of the highest unbroken wave. Do not set an air gap "
         "by them; use a shallow-water study or a model test.");
  }
  if (const double raised_m = input.air_gap.tide_m + input.air_gap.surge_m;
      input.loads.water_level_m > raised_m + rounding_m) {
    warn(warnings, "level_not_in_air_gap",
         "The loads have still water at {:g} m, but the crest levels include a tide and surge of "
         "only {:g} m. The air gap may therefore be too large. Set tide and surge in [air_gap].",
         input.loads.water_level_m, raised_m);
  }
  return air_gap;
}

}  // namespace stormcrest
