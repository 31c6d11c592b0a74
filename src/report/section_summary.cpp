#include <fmt/core.h>

#include "report/sections.hpp"
#include "report/wording.hpp"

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

}  // namespace

Table design_table(const Results& results) {
  const DesignResults& design = *results.design;
  const DesignWave& wave = design.wave;
  Table table{
      .caption = "Design wave",
      .headers = {"Quantity", "Value", "5 to 95%", "Unit", "Basis"},
      .alignment = "lrrll",
      .rows = {{"Height H", fixed(wave.height_m, 2), range_text(design.height_interval_m, 1), "m",
                height_basis(results)},
               {"Period Th", fixed(design.period_s, 2), "", "s",
                fmt::format("{:.3f} Tp, from the spectrum", design.period_s / wave.tp_s)},
               {"Sea state Hs", fixed(wave.hs_m, 2), "", "m", std::string(hs_basis(results))},
               {"Sea state Tp", fixed(wave.tp_s, 2), range_text(design.tp_range_s, 1), "s",
                std::string(results.input.design.tp_s
                                ? as_given
                                : (design.tp_range_s ? "fitted to the record's storms"
                                                     : "wind sea of that Hs"))}}};
  if (design.probability) {
    table.rows.push_back(
        {"Return period", significant(wave.return_period_years, 3), "", "years",
         fmt::format("{} chance of a higher wave in {:g} years", percent(*design.probability),
                     results.input.extremes.criterion.lifetime_years)});
  }
  if (results.air_gap && design.height_source == HeightSource::computed) {
    const Crest& crest = results.air_gap->design;
    table.rows.push_back(
        {"Crest", fixed(crest.crest_m, 2), range_text(crest.crest_interval_m, 1), "m",
         fmt::format("Forristall; {} m with tide and surge", fixed(crest.level_m, 2))});
  }
  return table;
}

Section summary_section(const Results& results) {
  Section section{.heading = "Design values"};
  if (results.design) {
    section.blocks.emplace_back(design_table(results));
  }
  if (results.extremes && results.extremes->routes.size() > 1) {
    section.blocks.emplace_back(design_routes_table(results));
  }
  if (results.loads) {
    section.blocks.emplace_back(design_load_table(results));
    section.blocks.emplace_back(method_table(*results.loads));
  }
  if (!results.warnings.empty()) {
    Bullets warnings;
    for (const Warning& warning : results.warnings) {
      warnings.items.push_back(warning.message);
    }
    section.blocks.emplace_back(Paragraph{"Before relying on these values, note:"});
    section.blocks.emplace_back(std::move(warnings));
  }
  return section;
}

}  // namespace stormcrest
