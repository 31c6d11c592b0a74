#include "report/json.hpp"

namespace stormcrest {

Json record_json(const Record& record) {
  Json files = Json::array();
  for (const SourceFile& source : record.sources) {
    files.push_back(
        {{"path", source.path}, {"format", source.format}, {"samples", source.samples}});
  }
  Json gaps = Json::array();
  for (const Gap& gap : record.quality.gaps) {
    gaps.push_back({{"from", to_iso8601(gap.from)}, {"to", to_iso8601(gap.to)}});
  }
  Json coverage = Json::array();
  for (const YearCoverage& year : record.quality.coverage) {
    coverage.push_back({{"year", year.year}, {"fraction", year.fraction}, {"months", year.months}});
  }
  const RowCounts& rows = record.quality.rows;
  return {{"samples", record.samples.size()},
          {"first", to_iso8601(record.samples.front().time)},
          {"last", to_iso8601(record.samples.back().time)},
          {"observed_years", record.observed_years},
          {"mean_hs_m", record.mean_hs_m},
          {"max_hs_m", record.max_hs_m},
          {"median_step_h", record.median_step_h},
          {"synthetic", record.synthetic},
          {"rows",
           {{"read", rows.read},
            {"missing", rows.missing},
            {"unreadable", rows.unreadable},
            {"zeros", rows.zeros},
            {"duplicates", rows.duplicates},
            {"conflicts", rows.conflicts}}},
          {"files", files},
          {"coverage", coverage},
          {"gaps", gaps}};
}

}  // namespace stormcrest
