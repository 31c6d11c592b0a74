#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/calendar.hpp"
#include "core/text.hpp"
#include "report/sections.hpp"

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

Section record_section(const Results& results) {
  Section section{.heading = "Wave record", .blocks = {record_sentence(*results.record)}};
  if (results.extremes) {
    section.blocks.emplace_back(history_figure(*results.record, *results.extremes->climate.fit));
  }
  return section;
}

}  // namespace stormcrest
