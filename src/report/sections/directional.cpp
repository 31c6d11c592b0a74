#include <algorithm>

#include <fmt/core.h>

#include "report/sections/sections.hpp"
#include "report/warning_rank.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

Table directional_table(const Results& results) {
  const std::vector<Criterion>& all = results.criteria->rows;
  const std::vector<std::size_t> shown = shown_periods(results.input.extremes.return_periods_years);
  const std::size_t last = shown.back();
  Table table{.caption = fmt::format("Directional criteria. Tp, Hmax and the crest are the "
                                     "{}-year ones; directional_criteria.csv has every return "
                                     "period. A value marked * is at the floor.",
                                     years_text(all[last].years)),
              .headers = {"From (°)", "Highest storm peak (m)"},
              .alignment = "l"};
  for (const std::size_t row : shown) {
    table.headers.push_back(years_text(all[row].years) + "-year Hs (m)");
  }
  table.headers.insert(table.headers.end(), {"Tp (s)", "Hmax (m)", "Crest (m)"});
  const auto add = [&](std::string name, std::optional<double> highest_m,
                       const std::vector<SectorValue>& values) {
    std::vector<std::string>& cells =
        table.rows.emplace_back(std::vector{std::move(name), fixed(highest_m, 1)});
    for (const std::size_t row : shown) {
      cells.push_back((values[row].at_floor ? "*" : "") + fixed(values[row].hs_m, 1));
    }
    cells.insert(cells.end(), {fixed(values[last].tp_s, 1), fixed(values[last].hmax_m, 1),
                               fixed(values[last].crest_m, 1)});
  };
  for (const SectorCriteria& sector : results.directional->sectors) {
    add(fmt::format("{:.4g}", sector.from_direction_deg), sector.highest_hs_m, sector.rows);
  }
  std::vector<SectorValue> omnidirectional;
  omnidirectional.reserve(all.size());
  for (const Criterion& row : all) {
    omnidirectional.push_back(
        {.hs_m = row.hs_m, .tp_s = row.tp_s, .hmax_m = row.hmax_m, .crest_m = row.crest_m});
  }
  add("All", results.record->max_hs_m, omnidirectional);
  return table;
}

}  // namespace

Section directional_section(const Results& results) {
  const DirectionalCriteria& directional = *results.directional;
  Section section{
      .heading = "Directional criteria",
      .blocks = {Paragraph{fmt::format(
                     "Each storm counts in the {:.4g}° sector that its highest waves come from, "
                     "over {:.1f} years with directions. The sectors are then scaled up together "
                     "until the worst has the omnidirectional value. No sector is given less than "
                     "the floor, which is {} of the omnidirectional Hs.",
                     360.0 / static_cast<double>(directional.sectors.size()),
                     directional.observed_years, percent(results.input.design.sector_floor))},
                 directional_table(results)}};
  section.add(warnings_beside(results, {"few_directions"}));
  return section;
}

}  // namespace stormcrest
