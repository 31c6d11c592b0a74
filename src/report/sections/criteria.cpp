#include <algorithm>

#include <fmt/core.h>

#include "report/sections/sections.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

std::string criteria_notes(const Criteria& criteria) {
  const bool limited = std::ranges::any_of(criteria.rows, &Criterion::depth_limited);
  return fmt::format(
      "{}{} Hmax is the largest single wave, and the crest is measured from still water during the "
      "storm.{}",
      criteria.estimate == Estimate::ets_calibrated
          ? "Each value allows for the error of the fit. Its interval holds the true value with "
            "90% probability. "
          : "",
      criteria.measured_periods ? "Tp is the median peak period of the record's storms at that Hs, "
                                  "and its range holds 90% of them."
                                : "Tp and its range are those of a wind sea.",
      limited ? " A row marked * is limited by the depth. Its periods are those of the waves "
                "before they were lowered."
              : "");
}

/// An interval that the depth has closed would otherwise look like certainty.
std::string interval_text(const Criterion& row, const std::optional<Interval>& interval) {
  return row.depth_limited && interval && interval->low == interval->high ? "at the limit"
                                                                          : range_text(interval, 1);
}

}  // namespace

std::string sea_state_phrase(std::optional<double> duration_h) {
  return duration_h ? fmt::format("sea states of {:.3g} h", *duration_h)
                    : "the sea states of the given climate";
}

Table criteria_table(const Criteria& criteria, std::string_view subject) {
  Table table{
      .caption = fmt::format(
          "{}, for {}, in {}", subject, sea_state_phrase(criteria.sea_state_h),
          criteria.depth_m ? fmt::format("{:g} m of water", *criteria.depth_m) : "deep water"),
      .headers = {"Years", "Hs (m)", "90% interval", "Tp (s)", "Tp range", "Hmax (m)",
                  "90% interval", "Its period (s)", "Crest (m)"}};
  for (const Criterion& row : criteria.rows) {
    table.rows.push_back({(row.depth_limited ? "*" : "") + years_text(row.years),
                          fixed(row.hs_m, 1), interval_text(row, row.hs_interval_m),
                          fixed(row.tp_s, 1), range_text(row.tp_range_s, 1), fixed(row.hmax_m, 1),
                          interval_text(row, row.hmax_interval_m), fixed(row.hmax_period_s, 1),
                          fixed(row.crest_m, 1)});
  }
  drop_empty_columns(table);
  return table;
}

std::vector<Block> criteria_blocks(const Criteria& criteria) {
  return {criteria_table(criteria,
                         fmt::format("Omnidirectional criteria by {}", name_of(criteria.estimate))),
          Paragraph{criteria_notes(criteria)}};
}

}  // namespace stormcrest
