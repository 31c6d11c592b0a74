#include "climate/routes/tabulate.hpp"

#include "climate/climate_checks.hpp"
#include "climate/routes/route_table.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"
#include "records/limits.hpp"

namespace stormcrest {
namespace {

std::vector<EncounterPoint> encounter_curve(const StormModel& model, double design_height_m,
                                            double lifetime_years) {
  std::vector<EncounterPoint> curve;
  for (int percent = 50; percent <= 150; ++percent) {
    const double height_m = design_height_m * percent / 100;
    const double rate = height_m >= model.wave_range_m().low ? model.waves_per_year(height_m) : 0;
    if (rate > 1e-20) {
      curve.push_back({.height_m = height_m,
                       .return_period_years = 1 / rate,
                       .probability = encounter_probability(1 / rate, lifetime_years)});
    }
  }
  return curve;
}

}  // namespace

RouteResults tabulate(Estimate estimate, const std::shared_ptr<const StormModel>& model,
                      const ExtremesOptions& options, Warnings& warnings) {
  RouteResults route{
      .estimate = estimate,
      .design_height_m = model->wave_return_value_m(options.criterion.return_period_years()),
      .model = model};
  route.usable = route.design_height_m <= highest_possible_wave_m;
  if (route.usable) {
    route.encounter =
        encounter_curve(*model, route.design_height_m, options.criterion.lifetime_years);
  }
  for (const double years : options.return_periods_years) {
    ReturnValue& value = route.return_values.emplace_back(ReturnValue{.years = years});
    try {
      value.hs_m = model->hs_return_value_m(years);
      value.persistence_h = model->persistence_h(*value.hs_m);
      value.hmax_m = model->wave_return_value_m(years);
    } catch (const InputError& error) {
      warn(warnings, "no_return_value",
           "A {}-year value ({}) is left out: {}. Use another estimate or return period.",
           period_text(years), name_of(estimate), error.what());
    }
  }
  // A predictive tail has a ceiling of its own, which a record's highest storm may raise a little.
  const bool has_ceiling = route_of(estimate).method->error.predictive;
  for (ReturnValue& value : route.return_values) {
    if ((!has_ceiling && value.hs_m > highest_possible_hs_m) ||
        value.hmax_m > highest_possible_wave_m) {
      value = {.years = value.years, .unusable = true};
    }
  }
  if (const ReturnValue* impossible = first_impossible_value(route)) {
    warn(warnings, "unphysical_value",
         "From the {}-year value on, one fit ({}) is beyond any known sea, and is shown as "
         "unusable. Use another estimate at those return periods.",
         period_text(impossible->years), name_of(estimate))
        .severity = severity_for(estimate, options.design);
  }
  return route;
}

}  // namespace stormcrest
