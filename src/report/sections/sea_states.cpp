#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "core/calendar.hpp"
#include "core/text.hpp"
#include "report/sections/sections.hpp"
#include "report/warning_rank.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

Table subset_table(const Results& results, const std::string& kind, const char* header,
                   std::vector<Subset> subsets) {
  const std::vector<double>& years = results.input.extremes.return_periods_years;
  const std::vector<std::size_t> shown = shown_periods(years);
  const std::vector<ReturnValue>& all = design_route(*results.extremes).return_values;
  const bool intervals = std::ranges::any_of(
      shown, [&](std::size_t period) { return all[period].hs_interval_m.has_value(); });
  Table table{.caption = fmt::format("Return values of Hs (m) by {}{}. The rates of storms are "
                                     "scaled to add up to the rate by {}",
                                     kind, intervals ? ", with approximate 90% intervals" : "",
                                     name_of(results.extremes->design)),
              .headers = {header, "Highest storm peak"},
              .alignment = "l"};
  for (const std::size_t period : shown) {
    table.headers.push_back(years_text(years[period]) + "-year");
  }
  subsets.push_back(
      {.name = "All", .highest_hs_m = results.record->max_hs_m, .return_values = all});
  for (const Subset& subset : subsets) {
    std::vector<std::string>& row =
        table.rows.emplace_back(std::vector{subset.name, fixed(subset.highest_hs_m, 1)});
    for (const std::size_t period : shown) {
      row.push_back(subset.return_values.empty()
                        ? "too little data"
                        : with_interval(subset.return_values[period].hs_m,
                                        subset.return_values[period].hs_interval_m, 1));
    }
  }
  return table;
}

/// Empty if no month has enough data.
std::optional<Figure> month_figure(const Results& results) {
  const std::vector<double>& years = results.input.extremes.return_periods_years;
  Chart chart{.x = {.label = "Month", .categories = {month_names.begin(), month_names.end()}},
              .y = {.label = "Hs (m)", .low = 0}};
  constexpr std::array marks{Mark::dotted, Mark::dashed, Mark::solid};
  constexpr std::array inks{Ink::teal, Ink::orange, Ink::navy};
  bool fitted = false;
  for (const std::size_t period : shown_periods(years)) {
    Series line{.label = years_text(years[period]) + "-year",
                .mark = marks.at(chart.series.size()),
                .ink = inks.at(chart.series.size())};
    for (const Subset& month : results.extremes->months) {
      const std::optional<double> hs_m =
          month.return_values.empty() ? std::nullopt : month.return_values[period].hs_m;
      line.add(static_cast<double>(line.x.size() + 1), hs_m.value_or(NAN));
      fitted = fitted || hs_m;
    }
    chart.series.push_back(line);
  }
  Series highest{.label = "Highest observed peak", .mark = Mark::rings, .ink = Ink::black};
  for (const Subset& month : results.extremes->months) {
    highest.add(static_cast<double>(highest.x.size() + 1), month.highest_hs_m.value_or(NAN));
  }
  chart.series.push_back(highest);
  if (!fitted) {
    return std::nullopt;
  }
  return Figure{.name = "monthly-values",
                .caption = "Return values of Hs through the year.",
                .picture = plot({chart}, {.row_px = 200})};
}

Figure period_figure(const Results& results) {
  const PeriodLaw& law = *results.extremes->periods;
  Series median{.label = "Median"};
  Series band{.label = "5 to 95%", .mark = Mark::band};
  Series wind_sea{.label = "Wind sea", .mark = Mark::dashed, .ink = Ink::orange};
  Series storms{.label = "Storm peaks",
                .mark = Mark::dots,
                .ink = Ink::grey,
                .x = law.storm_hs_m,
                .y = law.storm_tp_s};
  const double lowest_m = *std::min_element(law.storm_hs_m.begin(), law.storm_hs_m.end());
  const double highest_m =
      std::max(results.record->max_hs_m, design_route(*results.extremes).design_height_m / 1.9);
  for (int i = 0; i <= 30; ++i) {
    const double hs_m = std::lerp(lowest_m, highest_m, i / 30.0);
    median.add(hs_m, law.median_s(hs_m));
    wind_sea.add(hs_m, wind_sea_peak_period_s(hs_m));
    band.add(hs_m, law.range_s(hs_m).low, law.range_s(hs_m).high);
  }
  return {.name = "periods",
          .caption = fmt::format(
              "Tp at the peaks of {} storms: the median is {:.2f} times Hs to "
              "the power {:.3f}. It is lengthened where the sea would be steeper than 1 in 20.",
              law.storm_hs_m.size(), law.coefficient, law.exponent),
          .picture = plot({{.x = {.label = "Hs (m)"},
                            .y = {.label = "Tp (s)"},
                            .series = {storms, band, median, wind_sea}}},
                          {.row_px = 230})};
}

}  // namespace

std::vector<std::size_t> shown_periods(const std::vector<double>& years) {
  std::vector<std::size_t> shown;
  for (const double wanted : {1.0, 10.0, 100.0}) {
    const auto nearest = std::min_element(years.begin(), years.end(), [&](double a, double b) {
      return std::abs(std::log(a / wanted)) < std::abs(std::log(b / wanted));
    });
    if (nearest != years.end() && (shown.empty() || years[shown.back()] != *nearest)) {
      shown.push_back(nearest - years.begin());
    }
  }
  return shown;
}

Section sea_states_section(const Results& results) {
  const Extremes& extremes = *results.extremes;
  Section section;
  std::vector<std::string> topics;
  std::optional<Figure> rose = rose_figure(*results.record);
  if (rose) {
    topics.emplace_back("direction");
    section.add(std::move(*rose));
  }
  if (!extremes.sectors.empty()) {
    section.add(
        {Paragraph{"Each storm counts in the sector of its peak. A structure that just "
                   "meets every sector's value in the next table fails more often than one "
                   "designed to the omnidirectional value, so these are not design criteria."},
         subset_table(results, "direction of origin", "From (°)", extremes.sectors)});
    section.add(warnings_beside(results, {"few_directions"}));
  }
  if (std::optional<Figure> months = month_figure(results)) {
    topics.emplace_back("season");
    std::vector<Subset> times = extremes.months;
    times.insert(times.end(), extremes.seasons.begin(), extremes.seasons.end());
    section.add({std::move(*months),
                 subset_table(results, "month and season", "Time of year", std::move(times))});
  }
  section.add(warnings_beside(results, {"subset_exceeded"}));
  if (extremes.periods) {
    topics.emplace_back("period");
    section.add(period_figure(results));
  }
  section.heading = "Storms by " + list_in_words(topics);
  return section;
}

}  // namespace stormcrest
