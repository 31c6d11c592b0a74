#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include "core/calendar.hpp"
#include "core/constants.hpp"
#include "core/text.hpp"
#include "report/sections/sections.hpp"

namespace stormcrest {
namespace {

/// The lowest and highest Hs in each of many slices of time, so that no peak is thinned away.
Series hs_envelope(const Record& record) {
  constexpr double slices = 900;
  const Time start = record.samples.front().time;
  const double slice_h = hours_between(start, record.samples.back().time) / slices;
  Series envelope{.label = "Range of Hs", .mark = Mark::bars, .ink = Ink::grey};
  double current = -1;
  for (const Sample& sample : record.samples) {
    if (const double slice = std::floor(hours_between(start, sample.time) / slice_h);
        slice != current) {
      current = slice;
      envelope.add(decimal_year(sample.time), sample.hs_m, sample.hs_m);
    }
    envelope.y.back() = std::min(envelope.y.back(), sample.hs_m);
    envelope.y_high.back() = std::max(envelope.y_high.back(), sample.hs_m);
  }
  return envelope;
}

Figure history_figure(const Record& record, const ClimateFit& fit) {
  const double first = decimal_year(record.samples.front().time);
  const double last = decimal_year(record.samples.back().time);
  Series peaks{.label = "Strongest storms", .mark = Mark::dots};
  for (const std::size_t index : fit.strongest) {
    peaks.add(decimal_year(fit.storms[index].peak), fit.storms[index].triangle.height_m);
  }
  const Series threshold{.label = fmt::format("Storm threshold, {:.2f} m", fit.storm_threshold_m),
                         .mark = Mark::dashed,
                         .ink = Ink::orange,
                         .x = {first, last},
                         .y = {fit.storm_threshold_m, fit.storm_threshold_m}};
  return {
      .name = "hs-history",
      .caption = fmt::format("Significant wave height, as its range in each of 900 slices of time, "
                             "with the peaks of the {}. Blank stretches are gaps.",
                             count_of(fit.strongest.size(), "strongest storm")),
      .picture = plot({{.x = {.label = "Year", .scale = Scale::years, .low = first, .high = last},
                        .y = {.label = "Hs (m)", .low = 0},
                        .series = {hs_envelope(record), peaks, threshold}}})};
}

Figure coverage_figure(const Record& record) {
  const std::vector<YearCoverage>& years = record.quality.coverage;
  Series by_year{.label = "Observed", .mark = Mark::columns};
  Series by_month = by_year;
  for (const YearCoverage& year : years) {
    by_year.add(year.year, 100 * year.fraction);
  }
  Axis months{.label = "Month"};
  for (std::size_t month = 0; month < month_names.size(); ++month) {
    double observed = 0;
    for (const YearCoverage& year : years) {
      observed += year.months.at(month);
    }
    by_month.add(static_cast<double>(month + 1), observed);
    months.categories.emplace_back(1, month_names.at(month)[0]);
  }
  return {.name = "coverage",
          .caption = "Coverage: how much of each year was observed, and how many times each month.",
          .picture = plot(
              {{.x = {.label = "Year",
                      .scale = Scale::years,
                      .low = years.front().year - 0.7,
                      .high = years.back().year + 0.7},
                .y = {.label = "Observed (%)", .low = 0, .high = 100},
                .series = {by_year}},
               {.x = months, .y = {.label = "Observed (years)", .low = 0}, .series = {by_month}}},
              {.columns = 2, .row_px = 170})};
}

Paragraph cleaning_sentence(const Record& record) {
  const RowCounts& rows = record.quality.rows;
  const std::size_t removed = rows.zeros + rows.flagged + rows.impossible + rows.spikes;
  const double span_h = hours_between(record.samples.front().time, record.samples.back().time);
  return {
      fmt::format("The observed time is {:.0f}% of that span, with {}. Each sample is weighted by "
                  "the time that it stands "
                  "for, so gaps count for nothing in any rate. Quality control removed {}; "
                  "Appendix A accounts for every row.",
                  100 * record.observed_years * hours_per_year / span_h,
                  count_of(record.quality.gaps.size(), "gap"),
                  removed == 0 ? "nothing" : count_of(removed, "value"))};
}

}  // namespace

Paragraph record_sentence(const Record& record) {
  return {fmt::format(
      "The {}record has {} in {}, from {} to {} UTC, covering {:.2f} observed years. Hs has a mean "
      "of {:.2f} m and a maximum of {:.2f} m.",
      record.synthetic ? "synthetic " : "", count_of(record.samples.size(), "sample"),
      count_of(record.sources.size(), "file"), to_readable(record.samples.front().time),
      to_readable(record.samples.back().time), record.observed_years, record.mean_hs_m,
      record.max_hs_m)};
}

std::vector<std::string> stations_in(const Record& record) {
  std::set<std::string> stations;
  for (const SourceFile& source : record.sources) {
    stations.insert(source.stations.begin(), source.stations.end());
  }
  return {stations.begin(), stations.end()};
}

Section record_section(const Results& results) {
  const Record& record = *results.record;
  const std::vector<std::string> stations = stations_in(record);
  const std::string origin =
      stations.empty() ? "" : fmt::format("The files are of station {}. ", list_in_words(stations));
  return {
      .heading = "Data and coverage",
      .blocks = {
          Paragraph{origin + record_sentence(record).text + " " + cleaning_sentence(record).text},
          history_figure(record, *results.extremes->climate.fit), coverage_figure(record)}};
}

}  // namespace stormcrest
