#include "stormcrest/climate/extremes.hpp"

#include <algorithm>

#include "climate/climate_checks.hpp"
#include "climate/design_route.hpp"
#include "climate/ets/ets_model.hpp"
#include "climate/joint/joint_tables.hpp"
#include "climate/joint/period_fit.hpp"
#include "climate/routes/record_checks.hpp"
#include "climate/routes/route_table.hpp"
#include "climate/routes/tabulate.hpp"
#include "climate/storms/sea_state_duration.hpp"
#include "climate/subsets/subset_fit.hpp"
#include "core/parallel.hpp"
#include "core/progress.hpp"
#include "core/require.hpp"
#include "core/warnings.hpp"

namespace stormcrest {
namespace {

/// Storms of one kind scatter by about 10%, so twice that points to two kinds.
constexpr double mixed_period_deviation = 0.2;

void add_route(const Route& route, const PreparedRecord& record, Extremes& extremes) {
  try {
    extremes.routes.push_back(route.method->analyse(record, extremes));
  } catch (const InputError& error) {
    if (&route == &route_table.front()) {
      throw;
    }
    if (route.estimate == extremes.design ||
        (route.method->answers_threshold && record.options().threshold_m)) {
      reject("the route asked for ({}) cannot be fitted: {}; change its settings or choose another",
             route.name, error.what());
    }
    warn(extremes.warnings, "no_route",
         "One estimate ({}) cannot be fitted, and is left out of the comparison: {}.", route.name,
         error.what());
  }
}

void add_periods(const Record& record, Extremes& extremes) {
  extremes.periods = fit_period_law(record, *extremes.climate.fit);

  if (!extremes.periods) {
    warn(extremes.warnings, "no_periods",
         "Few or none of the record's storms have a period, so the periods are those of a wind "
         "sea. Swell would have longer ones. If the site has swell, give tp in [design].");
    return;
  }
  if (extremes.periods->log_deviation > mixed_period_deviation) {
    warn(extremes.warnings, "mixed_periods",
         "The peak period Tp of the storms scatters by {:.0f}%, which suggests both swell and wind "
         "sea. The median period may not give the highest load. Check a short and a long one too, "
         "as a [sweep] does.",
         100 * extremes.periods->log_deviation);
  }
  if (extremes.periods->from_mean_period) {
    warn(extremes.warnings, "tp_from_mean_period",
         "The record's storms have no peak period, so Tp is taken as {}. That holds for a wind "
         "sea, so check the loads over a range of periods.",
         tp_from_mean_text(record));
  }
}

Extremes analyse_routes(const Record& measured, const ExtremesOptions& options,
                        std::span<const Route> routes) {
  require_valid(options);
  if (options.threshold_m && *options.threshold_m < measured.storm_threshold_m) {
    reject(
        "the threshold of {:g} m is too low to tell storms apart; set it above {:.2f} m, which is "
        "1.5 times the mean Hs",
        *options.threshold_m, measured.storm_threshold_m);
  }
  const Stage stage("Fitting the extremes");
  std::optional<Record> averaged;
  if (options.sea_state_h) {
    averaged = averaged_over(measured, *options.sea_state_h);
  }
  const Record& record = averaged ? *averaged : measured;
  const PreparedRecord prepared(record, options,
                                routes.size() > 1 ? Triangles::all : Triangles::strongest);
  Extremes extremes{.climate = prepared.ets().fit(),
                    .design = options.design,
                    .sea_state_h = options.sea_state_h.value_or(record.median_step_h)};
  extremes.warnings = extremes.climate.warnings;
  const auto add_routes = [&] {
    for (const Route& route : routes) {
      add_route(route, prepared, extremes);
    }
  };
  std::optional<Backtest> backtest;
  Warnings of_backtest;
  parallel_invoke({add_routes, [&] { backtest = run_backtest(prepared, routes, of_backtest); }});
  extremes.backtest = std::move(backtest);
  append(extremes.warnings, of_backtest);
  review_routes(prepared, extremes);
  if (routes.size() > 1) {
    fit_subsets(prepared, extremes);
    extremes.scatter = scatter_of(record);
  }
  add_periods(record, extremes);
  return extremes;
}

}  // namespace

const RouteResults* Extremes::route(Estimate estimate) const {
  const auto found = std::find_if(routes.begin(), routes.end(), [&](const RouteResults& route) {
    return route.estimate == estimate;
  });
  return found == routes.end() ? nullptr : &*found;
}

Extremes analyse_extremes(const Record& record, const ExtremesOptions& options) {
  return analyse_routes(record, options, route_table);
}

Extremes analyse_design_route(const Record& record, const ExtremesOptions& options) {
  return analyse_routes(record, options, std::span(&route_of(options.design), 1));
}

Extremes analyse_extremes(const StormClimate& climate, const ExtremesOptions& options) {
  require_valid(options);
  if (options.design != Estimate::ets) {
    reject("the route asked for ({}) needs a record, and a climate has only ETS; choose that",
           name_of(options.design));
  }
  Extremes extremes{.climate = climate, .warnings = climate.warnings};
  extremes.routes.push_back(tabulate(Estimate::ets, std::make_shared<const EtsModel>(climate),
                                     options, extremes.warnings));
  append(extremes.warnings, check_consistency(climate));
  warn(extremes.warnings, "no_record",
       "The wave climate is taken as the case gives it. With no record there are no intervals, and "
       "nothing checks the estimate. Its method is often too low at long return periods, so use "
       "[records] if you have measurements.");
  return extremes;
}

}  // namespace stormcrest
