#include "study/extremes.hpp"

#include "core/require.hpp"

namespace stormcrest {
namespace {

ReturnValue return_value(const StormClimate& climate, double years, Warnings& warnings) {
  ReturnValue value{.years = years};
  try {
    value.hs_m = hs_return_value_m(climate, years);
    value.persistence_h = persistence_h(climate, *value.hs_m);
    value.hmax_m = wave_return_value_m(climate, years);
  } catch (const InputError& error) {
    warn(warnings, "no_return_value", "A {:g}-year value is left out: {}.", years, error.what());
  }
  return value;
}

std::vector<EncounterPoint> encounter_curve(const StormClimate& climate, double design_height_m,
                                            double lifetime_years) {
  std::vector<EncounterPoint> curve;
  for (int percent = 50; percent <= 150; ++percent) {
    const double height_m = design_height_m * percent / 100;
    try {
      const double years = wave_return_period_years(climate, height_m);
      curve.push_back({.height_m = height_m,
                       .return_period_years = years,
                       .probability = encounter_probability(years, lifetime_years)});
    } catch (const InputError&) {
      continue;  // The curve covers only the heights that the storm model does.
    }
  }
  return curve;
}

}  // namespace

Extremes tabulate_extremes(const Case& input, const StormClimate& climate, Warnings& warnings) {
  const DesignCriterion& criterion = input.design.criterion;
  RouteResults ets{.design_height_m =
                       wave_return_value_m(climate, criterion.return_period_years())};
  for (const double years : input.extremes.return_periods_years) {
    ets.return_values.push_back(return_value(climate, years, warnings));
  }
  ets.encounter = encounter_curve(climate, ets.design_height_m, criterion.lifetime_years);
  return {.ets = std::move(ets)};
}

}  // namespace stormcrest
