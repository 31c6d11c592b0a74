#include <algorithm>

#include <fmt/core.h>

#include "report/load_case_wording.hpp"
#include "report/load_wording.hpp"
#include "report/sections/sections.hpp"

namespace stormcrest {
namespace {

Table total_table(const TotalLoad& total) {
  const LoadUnit force = unit_for(total.load.force_n, "N");
  const LoadUnit moment = unit_for(total.load.moment_nm, "N m");
  Table table{
      .caption =
          "The total load, unfactored. The peaks of its parts are added, which is on the safe side",
      .headers = {"Load", with_unit("Force", force), with_unit("Moment", moment)},
      .alignment = "l",
      .style = TableStyle::headline};
  const auto add = [&](const char* name, const BaseLoad& load) {
    table.rows.push_back({name, force.print(load.force_n), moment.print(load.moment_nm)});
  };
  add("Total", total.load);
  add("Wave and current", total.wave_and_current);
  add("Wind", total.wind);
  add("Wave in deck", total.deck);
  return table;
}

}  // namespace

Table deck_table(const DeckResults& deck) {
  BaseLoad largest = *deck.design.load;
  for (const DeckClearance& row : deck.return_values) {
    largest = row.load && row.load->force_n > largest.force_n ? *row.load : largest;
  }
  const LoadUnit force = unit_for(largest.force_n, "N");
  const LoadUnit moment = unit_for(largest.moment_nm, "N m");
  Table table{
      .caption =
          "The air gap under the deck, and the load of any wave in it from the worst heading",
      .headers = {"Return period (years)", "Crest at z (m)", "Air gap (m)", "90% interval (m)",
                  with_unit("Force", force), with_unit("Moment", moment)},
      .style = TableStyle::headline};
  const auto add = [&](const std::string& name, const DeckClearance& row) {
    const bool wet = row.load && row.load->force_n > 0;
    const std::optional<Interval>& gaps = row.air_gap_interval_m;
    table.rows.push_back({name, fixed(row.level_m, 2), fixed(row.air_gap_m, 2),
                          gaps ? fixed(gaps->low, 1) + " to " + fixed(gaps->high, 1) : "",
                          wet ? force.print(row.load->force_n) : "",
                          wet ? moment.print(row.load->moment_nm) : ""});
  };
  add("Design", deck.design);
  for (const DeckClearance& row : deck.return_values) {
    add(years_text(*row.years), row);
  }
  drop_empty_columns(table);
  return table;
}

Section further_loads_section(const Results& results) {
  const FurtherLoads& further = results.further_loads;
  Section section{.heading = "Loads beside the design load"};
  if (further.total) {
    section.add(total_table(*further.total));
  }
  if (further.deck) {
    section.add(Paragraph{fmt::format(
        "The underside of the deck is at z = {:g} m. The design row takes the highest of these "
        "crests: the one for air gap, and the design wave's own by stream-function theory at each "
        "period and water level that was loaded. No air "
        "gap here includes a margin, run-up or subsidence.",
        results.input.structure.deck->underside_m)});
    section.add(deck_table(*further.deck));
  }
  if (further.impact) {
    section.add(findings_table(
        fmt::format("The impact if the wave plunges against \"{}\". It comes on top of the other "
                    "loads, and its effect depends on the structure's motion",
                    further.impact->member),
        impact_findings(*further.impact)));
  }
  return section;
}

}  // namespace stormcrest
