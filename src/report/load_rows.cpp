#include "report/load_rows.hpp"

#include <algorithm>

namespace stormcrest {
namespace {

LoadRow row_of(LoadMethod method, std::optional<std::string> group, const LoadSeries& series) {
  const LoadPeaks peaks = series.peaks();
  return {.method = method,
          .group = std::move(group),
          .force_max_n = peaks.force_max_n,
          .force_min_n = peaks.force_min_n,
          .moment_max_nm = peaks.moment_max_nm,
          .moment_min_nm = peaks.moment_min_nm,
          .force_n = peaks.force_n(),
          .moment_nm = peaks.moment_nm()};
}

LoadRow row_of(std::optional<std::string> group, const BarbaroMaxima& maxima) {
  return {.method = LoadMethod::barbaro,
          .group = std::move(group),
          .force_max_n = maxima.force_max_n,
          .moment_max_nm = maxima.moment_max_nm,
          .force_n = maxima.force_max_n,
          .moment_nm = maxima.moment_max_nm,
          .force_curve_max_n = maxima.force_curve_max_n,
          .moment_curve_max_nm = maxima.moment_curve_max_nm};
}

void add_rows(LoadMethod method, const LoadHistory& history, std::vector<LoadRow>& rows) {
  rows.push_back(row_of(method, std::nullopt, history.total));
  for (const GroupLoads& group : history.groups) {
    rows.push_back(row_of(method, group.name, group.loads));
  }
}

}  // namespace

std::vector<LoadRow> load_rows(const LoadResults& loads) {
  std::vector<LoadRow> rows;
  add_rows(LoadMethod::morison, loads.morison, rows);
  add_rows(LoadMethod::boccotti, loads.boccotti, rows);
  rows.push_back(row_of(std::nullopt, loads.barbaro.total));
  for (const BarbaroGroup& group : loads.barbaro.groups) {
    rows.push_back(row_of(group.name, group.maxima));
  }
  for (LoadRow& row : rows) {
    for (const MemberRange& member : loads.ranges.members) {
      const bool concerned = member.kr > 0 && (!row.group || *row.group == member.group);
      if (concerned &&
          std::count(member.in_range.begin(), member.in_range.end(), row.method) == 0) {
        row.in_range = false;
      }
    }
  }
  return rows;
}

}  // namespace stormcrest
