#include <algorithm>

#include <fmt/core.h>

#include "core/text.hpp"
#include "report/load_wording.hpp"
#include "report/sections.hpp"
#include "report/warning_rank.hpp"
#include "study/design.hpp"

namespace stormcrest {
namespace {

constexpr std::string_view as_given = "given in the case";

std::string height_basis(const Results& results) {
  const DesignCriterion& criterion = results.input.extremes.criterion;
  switch (results.design->height_source) {
    case HeightSource::given:
      return std::string(as_given);
    case HeightSource::breaking_limit:
      return "capped at the breaking limit";
    case HeightSource::computed:
      break;
  }
  return fmt::format("Hmax({:g}, {:g} years) by {}", criterion.probability,
                     criterion.lifetime_years, name_of(results.extremes->design));
}

std::string_view hs_basis(const Results& results) {
  const DesignSettings& design = results.input.design;
  if (!results.design->wave.hs_m) {
    return "unknown";
  }
  if (design.hs_m) {
    return as_given;
  }
  return design.sea_state == SeaStateRule::half_height ? "half the wave height"
                                                       : "most probable for that wave";
}

std::string source_sentence(const Results& results) {
  const DesignResults& design = *results.design;
  if (!results.extremes) {
    return "It is taken as given, and has no return period.";
  }
  const std::string source = results.record
                                 ? fmt::format("{:.1f} {} years", results.record->observed_years,
                                               results.record->synthetic ? "synthetic" : "observed")
                                 : "the given climate";
  const std::string route = results.extremes->design == Estimate::ets
                                ? "equivalent triangular storms (ETS)"
                                : name_of(results.extremes->design);
  if (design.height_source == HeightSource::computed) {
    return fmt::format("From {}, by {}, it has a {} chance of being exceeded in {:g} years.",
                       source, route, percent(*design.probability),
                       results.input.extremes.criterion.lifetime_years);
  }
  return fmt::format("That height is {}; from {}, by {}, it would be {} m.", height_basis(results),
                     source, route, significant(design_route(results).design_height_m, 3));
}

std::string load_sentence(const Results& results) {
  const LoadResults& loads = *results.loads;
  const LoadUnits units = units_of(loads);
  std::string text = fmt::format(
      " In {:g} m of water it loads the structure with a horizontal force of {} {} and an "
      "overturning moment of {} "
      "{}, "
      "unfactored.",
      results.input.site->depth_m, units.force.print(loads.design.force_n.value),
      units.force.symbol, units.moment.print(loads.design.moment_nm.value), units.moment.symbol);
  const auto lighter = [](const DesignLoad& a, const DesignLoad& b) {
    return a.moment_nm.value < b.moment_nm.value;
  };
  const DesignLoad& group =
      *std::max_element(loads.design_by_group.begin(), loads.design_by_group.end(), lighter);
  if (group.moment_nm.value > 1.05 * loads.design.moment_nm.value) {
    text += fmt::format(" The moments of its parts partly cancel: \"{}\" alone takes {} {}.",
                        group.name, units.moment.print(group.moment_nm.value), units.moment.symbol);
  }
  const MethodLoads* diffraction = loads.method(LoadMethod::diffraction);
  const double uplift_n =
      diffraction != nullptr ? diffraction->total.peaks.components_max.force_n.z : 0;
  if (uplift_n > 0.1 * loads.design.force_n.value) {
    text += fmt::format(" By diffraction the upward force reaches {} {}.",
                        units.force.print(uplift_n), units.force.symbol);
  }
  if (!loads.design.in_range) {
    text += " No method is in range for some members, so these loads are not reliable.";
  }
  return text;
}

}  // namespace

Table design_table(const Results& results) {
  const DesignResults& design = *results.design;
  const DesignWave& wave = design.wave;
  Table table{
      .caption = "The design wave",
      .headers = {"Quantity", "Value", "90% interval", "Basis"},
      .alignment = "lrrl",
      .rows = {{"Wave height H (m)", fixed(wave.height_m, 2),
                range_text(design.height_interval_m, 1), height_basis(results)},
               {"Wave period Th (s)", fixed(design.period_s, 2), "",
                fmt::format("{:.3f} Tp, from the spectrum", design.period_s / wave.tp_s)},
               {"Significant height Hs (m)", fixed(wave.hs_m, 2), "",
                std::string(hs_basis(results))},
               {"Peak period Tp (s)", fixed(wave.tp_s, 2),
                design.tp_range_s ? range_text(design.tp_range_s, 1) : "",
                std::string(results.input.design.tp_s
                                ? as_given
                                : (design.tp_range_s ? "median and range of the record's storms"
                                                     : "wind sea of that Hs"))}},
      .style = TableStyle::headline};
  if (design.probability) {
    table.rows.push_back(
        {"Return period (years)", significant(wave.return_period_years, 3), "",
         fmt::format("{} chance of a higher wave in {:g} years", percent(*design.probability),
                     results.input.extremes.criterion.lifetime_years)});
  }
  if (results.air_gap && design.height_source == HeightSource::computed) {
    const Crest& crest = results.air_gap->design;
    table.rows.push_back(
        {"Crest for air gap (m)", fixed(crest.crest_m, 2), range_text(crest.crest_interval_m, 1),
         crest.level_m == crest.crest_m
             ? "Forristall; no tide or surge"
             : fmt::format("Forristall; {} m with tide and surge", fixed(crest.level_m, 2))});
  }
  drop_empty_columns(table);
  return table;
}

Section summary_section(const Results& results) {
  Section section{.heading = "Design values"};
  if (const std::optional<DesignResults>& design = results.design) {
    section.add(Paragraph{fmt::format("The design wave is {} m high, with a period of {} s. {}{}",
                                      significant(design->wave.height_m, 3),
                                      significant(design->period_s, 3), source_sentence(results),
                                      results.loads ? load_sentence(results) : "")});
    section.add(design_table(results));
  }
  if (results.extremes && results.extremes->routes.size() > 1) {
    section.add(design_routes_table(results));
  }
  if (results.loads) {
    section.add(governing_loads_table(results));
  }
  const RankedWarnings warnings = rank_warnings(results);
  Bullets cautions;
  for (const Warning& warning : warnings.cautions) {
    cautions.items.push_back(warning.message);
  }
  cautions.items.push_back(fmt::format(
      "Read the section \"Assumptions and limits\"{}.",
      warnings.notes.empty() ? ""
                             : ", which has " + count_of(warnings.notes.size(), "further note")));
  section.add({Subheading{"Before relying on these values"}, cautions});
  return section;
}

}  // namespace stormcrest
