#include <algorithm>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/sections.hpp"
#include "report/wording.hpp"
#include "study/design.hpp"

namespace stormcrest {
namespace {

std::string years_text(double years) {
  return with_thousands(years, years == static_cast<int>(years) ? 0 : 2);
}

Figure encounter_figure(const Results& results) {
  const DesignCriterion& criterion = results.input.extremes.criterion;
  const double height_m = design_route(results).design_height_m;
  Chart chart{.x = {.label = "Wave height H (m)", .low = 0.6 * height_m, .high = 1.4 * height_m},
              .y = {.label = "Probability",
                    .scale = Scale::logarithmic,
                    .low = std::min(1e-3, criterion.probability / 10),
                    .high = 1}};
  for (const RouteResults& route : results.extremes->routes) {
    Series& curve = chart.series.emplace_back(series_for(route.estimate));
    for (const EncounterPoint& point : route.encounter) {
      curve.add(point.height_m, point.probability);
    }
  }
  chart.series.push_back({.label = "Design",
                          .mark = Mark::rings,
                          .ink = Ink::black,
                          .x = {height_m},
                          .y = {criterion.probability}});
  return {.caption = fmt::format(
              "P(L, H), the probability that the largest wave in L = {:g} years exceeds a height.",
              criterion.lifetime_years),
          .chart = chart};
}

Figure return_figure(const Results& results) {
  const Extremes& extremes = *results.extremes;
  Chart chart{
      .x = {.label = "Return period (years)", .scale = Scale::logarithmic, .low = 1, .high = 1e4},
      .y = {.label = "Hs (m)"},
      .height_px = 340};
  Series band{.label = "90% interval, " + name_of(extremes.design), .mark = Mark::band};
  for (const ReturnValue& value : design_route(results).return_values) {
    if (value.hs_interval_m) {
      band.add(value.years, value.hs_interval_m->low);
      band.y_high.push_back(value.hs_interval_m->high);
    }
  }
  for (const RouteResults& route : extremes.routes) {
    Series& curve = chart.series.emplace_back(series_for(route.estimate));
    for (const ReturnValue& value : route.return_values) {
      if (value.hs_m) {
        curve.add(value.years, *value.hs_m);
      }
    }
  }
  if (!band.x.empty()) {
    chart.series.push_back(band);
  }
  if (extremes.peaks) {
    Series& peaks = chart.series.emplace_back(
        Series{.label = "Observed peaks", .mark = Mark::rings, .ink = Ink::black});
    const double years =
        static_cast<double>(extremes.peaks->peaks.size()) / extremes.peaks->rate_per_year;
    for (const StormPeak& peak : extremes.peaks->peaks) {
      peaks.add(years / (static_cast<double>(peaks.x.size()) + 0.56),
                peak.hs_m);  // Gringorten's position.
    }
  }
  return {.caption = "Return values of Hs by each route.", .chart = chart};
}

Table routes_table(const Results& results, std::string caption,
                   std::optional<double> ReturnValue::*value,
                   std::optional<Interval> ReturnValue::*interval) {
  Table table{.caption = std::move(caption), .headers = {"Years"}};
  for (const double years : results.input.extremes.return_periods_years) {
    table.rows.push_back({years_text(years)});
  }
  for (const RouteResults& route : results.extremes->routes) {
    table.headers.push_back(heading_of(route.estimate));
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
      table.rows[i].push_back(
          with_interval(route.return_values[i].*value, route.return_values[i].*interval, 1));
    }
  }
  return table;
}

Table air_gap_table(const Results& results) {
  const AirGapSettings& water = results.input.air_gap;
  Table table{
      .caption = fmt::format("Crests for air gap {}, with a tide of {:g} m and a surge of {:g} m",
                             results.input.site ? "at the site's depth" : "in deep water",
                             water.tide_m, water.surge_m),
      .headers = {"Years", "Crest (m)", "Level above still water (m)"}};
  for (const Crest& crest : results.air_gap->return_values) {
    table.rows.push_back({years_text(crest.years),
                          with_interval(crest.crest_m, crest.crest_interval_m, 1),
                          fixed(crest.level_m, 1)});
  }
  return table;
}

Table persistence_table(const RouteResults& ets) {
  Table table{
      .caption =
          "Persistence by ETS: the mean time that a storm stays above the return value of Hs",
      .headers = {"Years"},
      .alignment = "l",
      .rows = {{"Hours"}}};
  for (const ReturnValue& value : ets.return_values) {
    table.headers.push_back(years_text(value.years));
    table.rows[0].push_back(fixed(value.persistence_h, 1));
  }
  return table;
}

}  // namespace

std::vector<Block> return_value_blocks(const Results& results) {
  std::vector<Block> blocks{routes_table(results, "Return values of Hs (m), with any 90% intervals",
                                         &ReturnValue::hs_m, &ReturnValue::hs_interval_m),
                            routes_table(results, "Return values of the largest wave (m)",
                                         &ReturnValue::hmax_m, &ReturnValue::hmax_interval_m)};
  std::vector<std::string> methods;
  for (const RouteResults& route : results.extremes->routes) {
    if (const std::optional<Uncertainty>& uncertainty = route.uncertainty) {
      methods.push_back(
          fmt::format("{}, {} {} ({} failed)", name_of(route.estimate), uncertainty->draws,
                      uncertainty->method == IntervalMethod::posterior
                          ? "posterior draws"
                          : fmt::format("resamples of whole years and {} simulated records",
                                        uncertainty->simulations),
                      uncertainty->failed));
    }
  }
  if (!methods.empty()) {
    blocks.emplace_back(Paragraph{fmt::format("Intervals, with seed {}: {}.",
                                              results.input.extremes.seed, join(methods, "; "))});
  }
  return blocks;
}

Table design_routes_table(const Results& results) {
  const DesignCriterion& criterion = results.input.extremes.criterion;
  Table table{.caption = fmt::format("Hmax({:g}, {:g} years) by each route", criterion.probability,
                                     criterion.lifetime_years),
              .headers = {"Route", "Height (m)", "90% interval (m)", "Against the design route"},
              .alignment = "l"};
  for (const RouteResults& route : results.extremes->routes) {
    const double excess = route.design_height_m / design_route(results).design_height_m - 1;
    table.rows.push_back({heading_of(route.estimate), fixed(route.design_height_m, 2),
                          range_text(route.design_height_interval_m, 1),
                          route.estimate == results.extremes->design
                              ? "chosen"
                              : fmt::format("{:+.1f}%", 100 * excess)});
  }
  return table;
}

Table backtest_table(const Backtest& backtest) {
  Table table{.caption =
                  "Backtest: held-out storms above each return level. * marks a count outside the "
                  "Poisson range.",
              .headers = {"Return period (years)"},
              .alignment = "l",
              .rows = {{"Expected"}, {"95% Poisson range"}}};
  for (const BacktestPeriod& period : backtest.periods) {
    table.headers.push_back(fmt::format("{:g}", period.years));
    table.rows[0].push_back(fixed(period.expected, 1));
    table.rows[1].push_back(fmt::format("{}–{}", period.fewest, period.most));
  }
  for (const BacktestRoute& route : backtest.routes) {
    std::vector<std::string>& row = table.rows.emplace_back(1, heading_of(route.estimate));
    for (std::size_t i = 0; i < route.counts.size(); ++i) {
      const bool outside = route.counts[i] < backtest.periods[i].fewest ||
                           route.counts[i] > backtest.periods[i].most;
      row.push_back(fmt::format("{}{}", outside ? "*" : "", route.counts[i]));
    }
  }
  return table;
}

Section extremes_section(const Results& results) {
  Section section{.heading = "Return values", .blocks = return_value_blocks(results)};
  section.blocks.emplace_back(return_figure(results));
  if (const std::optional<Backtest>& backtest = results.extremes->backtest) {
    section.blocks.emplace_back(
        Paragraph{"For the backtest each route is fitted to the odd July–June years, the storms of "
                  "the even years above its levels are "
                  "counted, and then the other way round. Too many storms mean that the route is "
                  "too low at this site."});
    section.blocks.emplace_back(backtest_table(*backtest));
  }
  section.blocks.emplace_back(encounter_figure(results));
  section.blocks.emplace_back(air_gap_table(results));
  section.blocks.emplace_back(persistence_table(*results.extremes->route(Estimate::ets)));
  return section;
}

}  // namespace stormcrest
