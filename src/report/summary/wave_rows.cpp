#include <fmt/core.h>

#include "report/sections/sections.hpp"
#include "report/summary/summary.hpp"
#include "report/warning_rank.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

constexpr std::string_view as_given = "given in the case";

std::string height_basis(const Results& results) {
  const DesignResults& design = *results.design;
  const DesignCriterion& criterion = results.input.extremes.criterion;
  const std::optional<double>& years = design.wave.return_period_years;
  if (design.height_source == HeightSource::breaking_limit) {
    return fmt::format("capped just under the breaking limit, from {} m{}",
                       measure(design.uncapped_height_m),
                       results.input.design.height_m
                           ? " as given"
                           : fmt::format(" at a return period of {} years",
                                         rounded_years(criterion.return_period_years())));
  }
  if (design.height_source == HeightSource::given) {
    return fmt::format(
        "{}; {}", as_given,
        years ? fmt::format("return period {} years", rounded_years(*years)) : "no return period");
  }
  if (criterion.given_period_years || !years) {
    return "return period " + years_phrase(criterion.return_period_years());
  }
  return fmt::format("{} chance of a higher wave in {}; return period {} years",
                     percent(*design.probability), years_phrase(criterion.lifetime_years),
                     rounded_years(*years));
}

std::string_view hs_basis(const Results& results) {
  const DesignSettings& design = results.input.design;
  if (!results.design->wave.hs_m) {
    return "unknown";
  }
  if (design.hs_m) {
    return as_given;
  }
  const bool capped = results.design->height_source == HeightSource::breaking_limit;
  if (design.sea_state == SeaStateRule::half_height) {
    return capped ? "half the height before the cap" : "half the wave height";
  }
  return capped ? "most probable for the wave before the cap" : "most probable for that wave";
}

Table wave_table(const Results& results, std::string caption) {
  const DesignResults& design = *results.design;
  return {.caption = std::move(caption),
          .headers = {"Quantity", "Value", "90% interval", "Basis"},
          .alignment = "lrrl",
          .rows = {{"Wave height (m)", measure(design.wave.height_m),
                    range_text(design.height_interval_m, 1), height_basis(results)}},
          .style = TableStyle::headline};
}

void add_crest_rows(const Results& results, bool in_range, Table& table) {
  if (!results.air_gap) {
    if (results.kinematics && results.kinematics->stream_function) {
      table.rows.push_back({"Crest height (m)",
                            measure(results.kinematics->stream_function->crest_m), "",
                            "of this wave above still water, by stream-function theory"});
    }
    return;
  }
  if (!in_range) {
    table.rows.push_back({"Crest height (m)", "unknown", "",
                          "the site is too shallow to estimate it; see the warnings"});
    return;
  }
  const Crest& crest = results.air_gap->design;
  const bool raised = crest.level_m != crest.crest_m;
  table.rows.push_back({"Crest height (m)", fixed(crest.crest_m, 2),
                        range_text(crest.crest_interval_m, 1),
                        results.design->height_source == HeightSource::computed
                            ? fmt::format("above still water, with the same return period{}",
                                          raised ? "" : "; no tide or surge")
                            : fmt::format("above still water; the {}-year crest, not this wave's",
                                          rounded_years(crest.years))});
  if (raised) {
    const AirGapSettings& water = results.input.air_gap;
    table.rows.push_back({"Crest level (m)", fixed(crest.level_m, 2), "",
                          fmt::format("above the datum, with {:g} m of tide and {:g} m of surge",
                                      water.tide_m, water.surge_m)});
  }
}

void add_air_gap_row(const Results& results, bool in_range, Table& table) {
  const DeckClearance& deck = results.further_loads.deck->design;
  const std::optional<Interval>& gaps = deck.air_gap_interval_m;
  const bool by_statistics =
      results.air_gap && fixed(results.air_gap->design.level_m, 2) == fixed(deck.level_m, 2);
  table.rows.push_back(
      {"Air gap (m)", fixed(deck.air_gap_m, 2),
       gaps ? fixed(gaps->low, 1) + " to " + fixed(gaps->high, 1) : "",
       fmt::format(
           "from the deck at {:+g} m to {} at {:+.2f} m{}",
           results.input.structure.deck->underside_m,
           by_statistics ? "that crest" : "the design wave's highest crest", *deck.level_m,
           !in_range ? "; OUT OF RANGE" : (deck.air_gap_m < 0 ? "; IT HITS THE DECK" : ""))});
}

}  // namespace

Table wave_summary_table(const Results& results) {
  const DesignResults& design = *results.design;
  const bool decked = results.further_loads.deck.has_value();
  Table table = wave_table(
      results, decked ? "The design wave and the air gap, which includes no safety margin"
                      : (results.air_gap ? "The design wave, and the crest for air gap"
                                         : "The design wave"));
  // Beside the table of criteria, a second Hs would be taken for a return value.
  table.rows.push_back(
      {"Wave period (s)", measure(design.period_s), "",
       results.criteria
           ? "associated with that height"
           : fmt::format(
                 "in a sea state with {}a peak period of {} s",
                 design.wave.hs_m ? fmt::format("Hs = {} m and ", measure(design.wave.hs_m)) : "",
                 measure(design.wave.tp_s))});
  const bool in_range = with_codes(results.warnings, {"crests_out_of_range"}).empty();
  add_crest_rows(results, in_range, table);
  if (decked) {
    add_air_gap_row(results, in_range, table);
  }
  drop_empty_columns(table);
  return table;
}

Table sea_state_table(const Results& results) {
  const DesignResults& design = *results.design;
  const DesignWave& wave = design.wave;
  Table table = wave_table(
      results, results.extremes ? "The design wave and the sea state in which it occurs. That "
                                  "sea state sets its period and shape, and is not a return value"
                                : "The design wave and the sea state in which it occurs");
  table.rows.push_back({"Wave period (s)", measure(design.period_s), "",
                        fmt::format("{:.3f} Tp, from the spectrum", design.period_s / wave.tp_s)});
  table.rows.push_back({"Hs of its sea state (m)", measure(wave.hs_m), "",
                        std::string(hs_basis(results)) +
                            (results.record && results.extremes && !results.input.design.hs_m
                                 ? "; " + sea_state_phrase(results.extremes->sea_state_h)
                                 : "")});
  table.rows.push_back(
      {"Tp of its sea state (s)", measure(wave.tp_s), range_text(design.tp_range_s, 1),
       std::string(results.input.design.tp_s
                       ? as_given
                       : (design.tp_range_s ? "median and range of the record's storms"
                                            : "wind sea of that Hs"))});
  drop_empty_columns(table);
  return table;
}

}  // namespace stormcrest
