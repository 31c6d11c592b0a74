#include <algorithm>

#include <fmt/core.h>

#include "report/sections.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

Figure encounter_figure(const Results& results) {
  const RouteResults& ets = results.extremes->ets;
  const DesignCriterion& criterion = results.input.design.criterion;
  Series curve{.label = "P(L, H)"};
  for (const EncounterPoint& point : ets.encounter) {
    curve.add(point.height_m, point.probability);
  }
  const Series design{.label = fmt::format("Hmax({:g}, {:g}) = {:.2f} m", criterion.probability,
                                           criterion.lifetime_years, ets.design_height_m),
                      .mark = Mark::dashed,
                      .ink = Ink::orange,
                      .x = {curve.x.front(), ets.design_height_m, ets.design_height_m},
                      .y = {criterion.probability, criterion.probability, 0}};
  return {
      .caption = fmt::format("P(L, H), the probability that the largest wave in L = {:g} years "
                             "exceeds a height.",
                             criterion.lifetime_years),
      .chart = {.x = {.label = "Wave height H (m)", .low = curve.x.front(), .high = curve.x.back()},
                .y = {.label = "Probability",
                      .scale = Scale::logarithmic,
                      .low = std::min(1e-3, criterion.probability / 10),
                      .high = 1},
                .series = {curve, design}}};
}

}  // namespace

Table return_value_table(const Results& results) {
  Table table{.caption = "Return values by equivalent triangular storms",
              .headers = {"Return period (years)", "Hs (m)", "Persistence above Hs (h)",
                          "Largest wave (m)"}};
  for (const ReturnValue& value : results.extremes->ets.return_values) {
    table.rows.push_back({fmt::format("{:g}", value.years), fixed(value.hs_m, 2),
                          fixed(value.persistence_h, 1), fixed(value.hmax_m, 2)});
  }
  return table;
}

Section extremes_section(const Results& results) {
  return {.heading = "Return values",
          .blocks = {return_value_table(results), encounter_figure(results)}};
}

}  // namespace stormcrest
