#include "report/csv.hpp"
#include "report/load_rows.hpp"
#include "study/choices.hpp"

namespace stormcrest {
namespace {

std::string peaks_csv(const Results& results) {
  std::string csv =
      "method,scope,group,force_max_n,force_min_n,moment_max_nm,moment_min_nm,force_n,moment_nm,"
      "force_curve_max_n,moment_curve_max_nm,in_range\n";
  for (const LoadRow& row : load_rows(*results.loads)) {
    csv += csv_line({word_for(row.method, load_methods), row.group ? "group" : "total",
                     row.group.value_or(""), row.force_max_n, row.force_min_n, row.moment_max_nm,
                     row.moment_min_nm, row.force_n, row.moment_nm, row.force_curve_max_n,
                     row.moment_curve_max_nm, row.in_range ? "true" : "false"});
  }
  return csv;
}

std::string history_csv(const Results& results) {
  std::string csv = "method,scope,group,time_s,force_n,moment_nm\n";
  const auto add = [&](LoadMethod method, const LoadHistory& history) {
    const auto add_series = [&](const char* scope, const std::string& group,
                                const LoadSeries& series) {
      for (std::size_t i = 0; i < history.times_s.size(); ++i) {
        csv += csv_line({word_for(method, load_methods), scope, group, history.times_s[i],
                         series.force_n[i], series.moment_nm[i]});
      }
    };
    add_series("total", "", history.total);
    for (const GroupLoads& group : history.groups) {
      add_series("group", group.name, group.loads);
    }
  };
  add(LoadMethod::morison, results.loads->morison);
  add(LoadMethod::boccotti, results.loads->boccotti);
  add(LoadMethod::barbaro, results.loads->barbaro.history);
  return csv;
}

std::string elevation_csv(const Results& results) {
  const LoadResults& loads = *results.loads;
  std::string csv = "time_s,elevation_m\n";
  for (std::size_t i = 0; i < loads.elevation_m.size(); ++i) {
    csv += csv_line({loads.morison.times_s[i], loads.elevation_m[i]});
  }
  return csv;
}

std::string members_csv(const Results& results) {
  std::string csv = "name,group,diameter_over_wavelength,kc,reynolds,kr,cdo,suited\n";
  for (const MemberRange& member : results.loads->ranges.members) {
    csv += csv_line({member.name, member.group, member.diameter_over_wavelength,
                     member.keulegan_carpenter, member.reynolds, member.kr,
                     member.boccotti_coefficient,
                     member.suited ? word_for(*member.suited, load_methods) : ""});
  }
  return csv;
}

}  // namespace

std::vector<CsvTable> load_tables(const Results& results) {
  const bool loads = results.loads.has_value();
  return {{"load_peaks.csv", loads, peaks_csv},
          {"load_history.csv", loads, history_csv},
          {"elevation.csv", loads, elevation_csv},
          {"member_ranges.csv", loads, members_csv}};
}

}  // namespace stormcrest
