#include "report/csv.hpp"

#include <fmt/core.h>

#include "report/escape.hpp"
#include "report/load_rows.hpp"
#include "study/choices.hpp"

namespace stormcrest {
namespace {

std::string storms_csv(const Results& results) {
  const ClimateFit& fit = *results.climate->fit;
  std::vector<std::optional<double>> ranks(fit.storms.size());
  for (std::size_t rank = 0; rank < fit.strongest.size(); ++rank) {
    ranks[fit.strongest[rank]] = static_cast<double>(rank + 1);
  }
  std::string csv = "start,peak,end,peak_hs_m,base_h,expected_max_wave_m,rank_among_strongest\n";
  for (std::size_t i = 0; i < fit.storms.size(); ++i) {
    const Storm& storm = fit.storms[i];
    csv += csv_line({to_iso8601(storm.start), to_iso8601(storm.peak), to_iso8601(storm.end),
                     storm.triangle.height_m, storm.triangle.base_h,
                     storm.triangle.expected_max_wave_m, ranks[i]});
  }
  return csv;
}

std::string weibull_csv(const Results& results) {
  std::string csv = "exceedance,record_hs_m,weibull_hs_m\n";
  for (const ExceedancePoint& point : results.climate->fit->tail) {
    csv += csv_line({point.exceedance, point.hs_m, results.climate->hs.level_m(point.exceedance)});
  }
  return csv;
}

std::string return_values_csv(const Results& results) {
  std::string csv = "method,years,hs_m,hmax_m,persistence_h\n";
  for (const ReturnValue& value : results.extremes->ets.return_values) {
    csv += csv_line({"ets", value.years, value.hs_m, value.hmax_m, value.persistence_h});
  }
  return csv;
}

std::string encounter_csv(const Results& results) {
  std::string csv = "method,height_m,return_period_years,probability\n";
  for (const EncounterPoint& point : results.extremes->ets.encounter) {
    csv += csv_line({"ets", point.height_m, point.return_period_years, point.probability});
  }
  return csv;
}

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

CsvField::CsvField(const std::string& value) : text(escape_csv(value)) {}

CsvField::CsvField(double value) : text(fmt::format("{:.9g}", value)) {}

CsvField::CsvField(std::optional<double> value) : text(value ? CsvField(*value).text : "") {}

std::string csv_line(const std::vector<CsvField>& fields) {
  std::string line;
  for (const CsvField& field : fields) {
    line += field.text;
    line += &field == &fields.back() ? '\n' : ',';
  }
  return line;
}

std::vector<OutputFile> csv_tables(const Results& results) {
  const auto table = [&](const char* name, bool present, std::string (*content)(const Results&)) {
    return OutputFile{.name = name,
                      .content = present ? std::optional(content(results)) : std::nullopt};
  };
  const bool fitted = results.climate && results.climate->fit;
  const bool extremes = results.extremes.has_value();
  const bool loads = results.loads.has_value();
  return {table("storms.csv", fitted, storms_csv),
          table("weibull_fit.csv", fitted, weibull_csv),
          table("return_values.csv", extremes, return_values_csv),
          table("encounter_probability.csv", extremes, encounter_csv),
          table("load_peaks.csv", loads, peaks_csv),
          table("load_history.csv", loads, history_csv),
          table("elevation.csv", loads, elevation_csv),
          table("member_ranges.csv", loads, members_csv)};
}

}  // namespace stormcrest
