#include <map>

#include <fmt/core.h>

#include "climate/climate_checks.hpp"
#include "core/text.hpp"
#include "report/sections/sections.hpp"
#include "report/warning_rank.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

Table routes_table(const Results& results, std::string caption,
                   std::optional<double> ReturnValue::*value,
                   std::optional<Interval> ReturnValue::*interval) {
  Table table{.caption = std::move(caption), .headers = {"Years"}};
  for (const double years : results.input.extremes.return_periods_years) {
    table.rows.push_back({years_text(years)});
  }
  for (const RouteResults& route : shown_routes(*results.extremes)) {
    table.headers.push_back(heading_of(route.estimate));
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
      const ReturnValue& row = route.return_values[i];
      table.rows[i].push_back(row.unusable ? "unusable"
                                           : with_interval(row.*value, row.*interval, 1));
    }
  }
  return table;
}

Table persistence_table(const Extremes& extremes) {
  Table table{
      .caption = "Persistence: the mean hours for which a storm stays above the return value of Hs",
      .headers = {"Return period (years)"},
      .alignment = "l"};
  for (const ReturnValue& value : extremes.routes.front().return_values) {
    table.headers.push_back(years_text(value.years));
  }
  for (const RouteResults& route : shown_routes(extremes)) {
    std::vector<std::string> row{heading_of(route.estimate)};
    bool has_any = false;
    for (const ReturnValue& value : route.return_values) {
      row.push_back(fixed(value.persistence_h, 1));
      has_any = has_any || value.persistence_h;
    }
    if (has_any) {
      table.rows.push_back(row);
    }
  }
  return table;
}

std::string cap_remark(const Results& results) {
  return !warnings_beside(results, {"depth_limited"}).empty() ? ", capped where it would break"
                                                              : "";
}

/// The routes are capped at the period of a sea state of half the wave's height, and the chosen
/// wave at that of its most probable one.
std::string cap_caveat(const Results& results) {
  return cap_remark(results).empty()
             ? ""
             : ". These caps take an approximate period, so they can differ a little from page one";
}

/// A given climate has only that route, and no intervals.
Table ets_table(const Results& results) {
  Table table{
      .caption = fmt::format("Return values by ETS of Hs and of the largest wave{}. Persistence is "
                             "the mean time that a storm stays above that Hs.",
                             cap_remark(results)),
      .headers = {"Return period (years)", "Hs (m)", "Largest wave (m)", "Persistence (h)"}};
  for (const ReturnValue& value : results.extremes->routes.front().return_values) {
    table.rows.push_back({years_text(value.years), fixed(value.hs_m, 1), fixed(value.hmax_m, 1),
                          fixed(value.persistence_h, 1)});
  }
  return table;
}

}  // namespace

std::vector<Block> return_value_blocks(const Results& results) {
  if (!results.record) {
    return {ets_table(results)};
  }
  const std::string intervals =
      results.extremes->route(Estimate::ets)->uncertainty ? ", with 90% intervals" : "";
  std::vector<Block> blocks{
      routes_table(results,
                   "Return values of Hs (m) for " +
                       sea_state_phrase(results.extremes->sea_state_h) + intervals,
                   &ReturnValue::hs_m, &ReturnValue::hs_interval_m),
      routes_table(results,
                   "Return values of the largest wave (m)" + intervals + cap_remark(results) +
                       cap_caveat(results),
                   &ReturnValue::hmax_m, &ReturnValue::hmax_interval_m)};
  // Routes that are drawn alike share a sentence.
  std::map<std::string, std::vector<std::string>> by_draws;
  for (const RouteResults& route : shown_routes(*results.extremes)) {
    if (const std::optional<Uncertainty>& uncertainty = route.uncertainty) {
      const std::string draws =
          uncertainty->method == IntervalMethod::posterior
              ? fmt::format("{} random draws from the posterior",
                            with_thousands(uncertainty->draws))
              : fmt::format("{} resamples of whole years and {} simulated records",
                            with_thousands(uncertainty->draws),
                            with_thousands(uncertainty->simulations));
      by_draws[draws + (uncertainty->failed > 0
                            ? fmt::format(", of which {} failed", uncertainty->failed)
                            : "")]
          .emplace_back(name_of(route.estimate));
    }
  }
  std::string text;
  for (const auto& [draws, routes] : by_draws) {
    text += fmt::format("The intervals of {} come from {}. ", list_in_words(routes, routes.size()),
                        draws);
  }
  if (!text.empty()) {
    blocks.emplace_back(
        Paragraph{fmt::format("{}The random seed is {}.", text, results.input.extremes.seed)});
  }
  return blocks;
}

Table design_routes_table(const Results& results) {
  const DesignCriterion& criterion = results.input.extremes.criterion;
  const std::string remark =
      results.input.design.height_m ? ", which the given height replaces" : "";
  Table table{
      .caption = fmt::format(
          "The design wave's height, the {}, by each route{}{}", name_of(criterion),
          cap_remark(results) + (results.design->uncapped_height_m ? cap_caveat(results) : ""),
          remark),
      .headers = {"Route"},
      .alignment = "l",
      .rows = {{"Height (m)"}, {"90% interval (m)"}, {"Difference"}}};
  for (const RouteResults& route : shown_routes(*results.extremes)) {
    const double excess =
        route.design_height_m / design_route(*results.extremes).design_height_m - 1;
    table.headers.push_back(heading_of(route.estimate));
    table.rows[0].push_back(route.usable ? fixed(route.design_height_m, 2) : "unusable");
    table.rows[1].push_back(
        range_text(route.usable ? route.design_height_interval_m : std::nullopt, 1));
    if (!route.usable) {
      table.rows[2].emplace_back("tail too heavy");
    } else if (route.estimate == results.extremes->design) {
      table.rows[2].emplace_back(results.input.design.height_m ? "reference" : "chosen");
    } else {
      table.rows[2].push_back(
          fmt::format("{:+.1f}%{}", 100 * excess,
                      first_impossible_value(route) != nullptr ? ", tail too heavy" : ""));
    }
  }
  return table;
}

Table backtest_table(const Backtest& backtest) {
  Table table{
      .caption =
          "Backtest: the number of storms kept out of the fit that exceed each return value. The "
          "brackets give the range for a sound fit, and * marks a count outside it",
      .headers = {"Return period (years)"},
      .alignment = "l",
      .rows = {{"Expected"}}};
  for (const BacktestPeriod& period : backtest.periods) {
    table.headers.push_back(fmt::format("{:g}", period.years));
    table.rows[0].push_back(fixed(period.expected, 1));
  }
  for (const BacktestRoute& route : backtest.routes) {
    std::vector<std::string> row{heading_of(route.estimate)};
    for (std::size_t i = 0; i < route.counts.size(); ++i) {
      const CountRange& allowed = route.allowed.at(i);
      row.push_back(fmt::format("{}{} ({}–{})", allowed.holds(route.counts[i]) ? "" : "*",
                                route.counts[i], allowed.fewest, allowed.most));
    }
    table.rows.insert(
        route.estimate == Estimate::ets_calibrated ? table.rows.begin() + 1 : table.rows.end(),
        row);
  }
  return table;
}

Section extremes_section(const Results& results) {
  Section section{.heading = "Return values"};
  section.add(Paragraph{fmt::format(
      "A return period is the mean time between storms that exceed a level.{}",
      results.extremes->routes.size() > 1
          ? fmt::format(" The routes are separate models of the same record; the design uses {}.",
                        name_of(results.extremes->design))
          : "")});
  if (results.criteria) {
    section.add(criteria_blocks(*results.criteria));
  }
  section.add(return_value_blocks(results));
  section.add(warnings_beside(
      results, {"depth_limited", "unphysical_value", "best_fit_implausible", "shape_at_limit"}));
  section.add(return_value_figures(results));
  if (results.record) {
    section.add(persistence_table(*results.extremes));
  }
  if (const std::optional<Backtest>& backtest = results.extremes->backtest) {
    section.add(
        {Subheading{"Backtest"},
         Paragraph{"Each route is fitted to the odd July–June years, the storms of the even years "
                   "above its levels are counted, and then the other way round. Too many storms "
                   "mean that the route is too low at this site. The ranges allow for the error of "
                   "fitting half a record, and a sound route is starred in about one record out of "
                   "twenty. One record holds few severe storms, so a pass is only weak evidence."},
         backtest_table(*backtest)});
    section.add(Paragraph{fmt::format(
        "Storms are counted separately for each level, so a storm with two peaks can count "
        "twice.{}",
        backtest->routes.size() < results.extremes->routes.size()
            ? " A route without a row could not be fitted to half of this record, and is untested."
            : "")});
  }
  return section;
}

}  // namespace stormcrest
