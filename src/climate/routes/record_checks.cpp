#include "climate/routes/record_checks.hpp"

#include <algorithm>

#include "climate/routes/backtest_ranges.hpp"
#include "climate/routes/route_table.hpp"
#include "climate/storms/storm_model.hpp"
#include "core/math/statistics.hpp"
#include "core/parallel.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"

namespace stormcrest {
namespace {

/// Routes that are closer than this agree within the sampling error of any real record.
constexpr double route_tolerance = 0.05;
/// It is small because seven return periods are tried, and any of them may raise the warning.
constexpr double surprising_chance = 0.01;

int count_above(const PreparedRecord& record, double hs_m, const Weighting& weighting) {
  return static_cast<int>(record.peaks().clusters(hs_m, weighting).size());
}

std::vector<int> held_out_counts(const PreparedRecord& record, const Route& route,
                                 const std::array<Weighting, 2>& halves) {
  std::vector<int> counts(backtest_years.size());
  for (std::size_t half = 0; half < 2; ++half) {
    const std::shared_ptr<const StormModel> model = route.method->fit(record, halves[half]);
    // A threshold set high leaves the one-year level to the model's continuation below it.
    const Range levels = model->continued_hs_range_m();
    for (std::size_t i = 0; i < counts.size(); ++i) {
      const double level_m = level_with_period(
          [&](double hs_m) { return model->peaks_per_year(hs_m); }, levels, backtest_years[i]);
      counts[i] += count_above(record, level_m, halves[1 - half]);
    }
  }
  return counts;
}

void warn_of_higher_routes(Extremes& extremes) {
  const RouteResults& design = design_route(extremes);
  std::vector<std::string> higher;
  bool beyond_interval = false;
  for (const RouteResults& route : extremes.routes) {
    if (route.usable && route.design_height_m > (1 + route_tolerance) * design.design_height_m) {
      higher.push_back(
          fmt::format("{:.2f} m ({})", route.design_height_m, name_of(route.estimate)));
      beyond_interval = beyond_interval || !design.design_height_interval_m ||
                        route.design_height_m > design.design_height_interval_m->high;
    }
  }
  if (higher.empty()) {
    return;
  }
  // The calibrated value already allows for every tail within its interval.
  const bool allowed_for = design.estimate == Estimate::ets_calibrated && !beyond_interval;
  warn(extremes.warnings, "other_route_higher",
       "The design wave is {:.2f} m by {}, but the same record gives over 5% more by other "
       "methods: {}. {}",
       design.design_height_m, name_of(design.estimate), list_in_words(higher),
       allowed_for ? "That is within the 90% interval, which the calibrated value allows for. No "
                     "action is needed."
       : extremes.backtest ? "The design wave may be too low. Compare the methods in the backtest, "
                             "and use the higher wave if in doubt."
                           : "The design wave may be too low, so use the higher wave if in doubt.")
      .severity = allowed_for ? Severity::note : Severity::critical;
}

void warn_of_exceedances(const PreparedRecord& record, Extremes& extremes) {
  const Weighting all = record.grid().weigh_all();
  const RouteResults& design = design_route(extremes);
  double least_chance = surprising_chance;
  Warnings worst;
  const StormModel& model = design.model->storms();
  const std::array<double, 7> periods{1, 5, 10, 20, 50, 100, 1000};
  const std::vector<std::optional<double>> levels_m = levels_with_periods(
      [&](double hs_m) { return model.peaks_per_year(hs_m); }, model.hs_range_m(), periods);
  for (std::size_t i = 0; i < periods.size(); ++i) {
    if (!levels_m[i]) {
      continue;
    }
    const double level_m = model.hs_return_value_m(periods[i]);
    const double expected = record.grid().years_of_storms(all) / periods[i];
    const int count = count_above(record, level_m, all);
    if (const double chance = poisson_at_least(count, expected); chance < least_chance) {
      least_chance = chance;
      worst.clear();
      warn(worst, "record_exceeds_fit",
           "The record already has {} above the {}-year Hs of {:.2f} m ({}), where {:.2g} are "
           "expected. That estimate is probably too low here. Check that the storms are real, and "
           "if so use a higher estimate.",
           count_of(count, "storm"), period_text(periods[i]), level_m, name_of(design.estimate),
           expected);
    }
  }
  append(extremes.warnings, worst);
}

void warn_of_backtest(const Backtest& backtest, Estimate design, Warnings& warnings) {
  for (const BacktestRoute& route : backtest.routes) {
    for (std::size_t i = route.counts.size(); route.estimate == design && i-- > 0;) {
      if (const BacktestPeriod& period = backtest.periods[i];
          route.counts[i] > route.allowed[i].most) {
        warn(warnings, "backtest_failed",
             "In the backtest, storms kept out of the fit exceed the {:g}-year Hs ({}) {} times, "
             "where {:.1f} are expected and a sound fit has at most {}. That estimate is probably "
             "too low at that return period. {}Allow a margin, or use a higher estimate.",
             period.years, name_of(design), route.counts[i], period.expected, route.allowed[i].most,
             i + 1 < route.counts.size() ? "The longer ones pass, though on fewer storms. " : "");
        return;
      }
    }
  }
}

}  // namespace

std::optional<Backtest> run_backtest(const PreparedRecord& record, std::span<const Route> tested,
                                     Warnings& warnings) {
  const MonthGrid& grid = record.grid();
  const std::array<Weighting, 2> halves = grid.halves();
  std::vector<BacktestRoute> routes(tested.size());
  parallel_for(routes.size(), [&](std::size_t i) {
    try {
      routes[i] = {
          .estimate = tested[i].estimate,
          .counts = held_out_counts(record, tested[i], halves),
          .allowed = allowed_counts(
              tested[i].method->error,
              {grid.years_of_storms(halves[0]), grid.years_of_storms(halves[1])}, backtest_years)};
    } catch (const InputError&) {
      return;  // Half of the record is too little for this route.
    }
  });
  std::erase_if(routes, [](const BacktestRoute& route) { return route.counts.empty(); });
  if (routes.empty()) {
    warn(warnings, "no_backtest",
         "There is no backtest, because no estimate can be fitted to both the odd and the even "
         "years. The return values are therefore untested. Use a longer record if there is one.");
    return std::nullopt;
  }
  Backtest backtest{.routes = std::move(routes)};
  for (const double years : backtest_years) {
    const double expected = grid.years_of_storms(grid.weigh_all()) / years;
    backtest.periods.push_back({.years = years,
                                .expected = expected,
                                .fewest = poisson_quantile(0.025, expected),
                                .most = poisson_quantile(0.975, expected)});
  }
  return backtest;
}

void review_routes(const PreparedRecord& record, Extremes& extremes) {
  const ExtremesOptions& options = record.options();
  warn_of_higher_routes(extremes);
  warn_of_exceedances(record, extremes);
  if (extremes.backtest) {
    warn_of_backtest(*extremes.backtest, extremes.design, extremes.warnings);
  }
  const double record_years = record.grid().weigh_all().years;
  if (const double years = options.criterion.return_period_years();
      years > trusted_record_lengths * record_years) {
    warn(extremes.warnings, "long_extrapolation",
         "A return period of {} years is {:.0f} times the observed record. Beyond about four "
         "times, a value depends more on the model than on the data, and its interval does not "
         "show that. Compare the other estimates, or use a longer hindcast.",
         period_text(years), years / record_years);
  }
}

}  // namespace stormcrest
