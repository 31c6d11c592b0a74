#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/calendar.hpp"
#include "core/text.hpp"
#include "report/sections.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

/// The lowest and highest Hs in each of many slices of time, so that no peak is thinned away.
Series hs_envelope(const Record& record) {
  constexpr double slices = 900;
  const Time start = record.samples.front().time;
  const double slice_h = hours_between(start, record.samples.back().time) / slices;
  Series envelope{.label = "Hs", .mark = Mark::bars, .ink = Ink::grey};
  double current = -1;
  for (const Sample& sample : record.samples) {
    if (const double slice = std::floor(hours_between(start, sample.time) / slice_h);
        slice != current) {
      current = slice;
      envelope.add(decimal_year(sample.time), sample.hs_m);
      envelope.y_high.push_back(sample.hs_m);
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
  return {.caption = fmt::format("Significant wave height of the {}record, with the peaks of the "
                                 "{} behind a10 and b10. Blank stretches are gaps.",
                                 record.synthetic ? "synthetic " : "",
                                 count_of(fit.strongest.size(), "storm")),
          .chart = {.x = {.label = "Year", .scale = Scale::years, .low = first, .high = last},
                    .y = {.label = "Hs (m)", .low = 0},
                    .series = {hs_envelope(record), peaks, threshold}}};
}

Table row_table(const Record& record) {
  const RowCounts& rows = record.quality.rows;
  const auto row = [](std::string what, std::size_t count) {
    return std::vector<std::string>{std::move(what), with_thousands(static_cast<double>(count))};
  };
  return {.caption = "What became of the rows read",
          .headers = {"Rows", "Count"},
          .alignment = "l",
          .rows = {row("Read", rows.read), row("Without a wave height", rows.missing),
                   row("Unreadable", rows.unreadable), row("Hs of zero, an outage", rows.zeros),
                   row("Repeated, with the same Hs", rows.duplicates),
                   row("Repeated, with another Hs", rows.conflicts),
                   row("Kept as samples", record.samples.size())}};
}

Table coverage_table(const Record& record) {
  Table table{.caption = "Observed time, per cent of each month and year",
              .headers = {"Year", "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep",
                          "Oct", "Nov", "Dec", "All"},
              .alignment = "l"};
  for (const YearCoverage& year : record.quality.coverage) {
    std::vector<std::string>& row = table.rows.emplace_back(1, std::to_string(year.year));
    for (const double fraction : year.months) {
      row.push_back(fixed(fraction > 0 ? std::optional(100 * fraction) : std::nullopt, 0));
    }
    row.push_back(fixed(100 * year.fraction, 0));
  }
  return table;
}

Paragraph gap_sentence(const Record& record) {
  const std::vector<Gap>& gaps = record.quality.gaps;
  std::string text = fmt::format("The usual step is {:g} h. Steps over {:g} h are gaps: there ",
                                 record.median_step_h, record.gap_limit_h);
  if (gaps.empty()) {
    return {text + "are none."};
  }
  const Gap& longest = *std::max_element(gaps.begin(), gaps.end(), [](const Gap& a, const Gap& b) {
    return a.to - a.from < b.to - b.from;
  });
  return {text + fmt::format("{} {}, the longest of {:.1f} days from {}.",
                             gaps.size() == 1 ? "is" : "are", count_of(gaps.size(), "gap"),
                             hours_between(longest.from, longest.to) / 24,
                             to_readable(longest.from))};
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

std::vector<Block> record_blocks(const Record& record) {
  return {record_sentence(record), gap_sentence(record), row_table(record), coverage_table(record)};
}

Section record_section(const Results& results) {
  Section section{.heading = "Wave record", .blocks = record_blocks(*results.record)};
  if (results.climate && results.climate->fit) {
    section.blocks.insert(section.blocks.begin() + 1,
                          history_figure(*results.record, *results.climate->fit));
  }
  return section;
}

}  // namespace stormcrest
