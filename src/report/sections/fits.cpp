#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "climate/ets/hs_distribution.hpp"
#include "core/text.hpp"
#include "report/sections/sections.hpp"
#include "report/wording.hpp"

namespace stormcrest {
namespace {

Figure distribution_figure(const Results& results) {
  const StormClimate& climate = results.extremes->climate;
  std::string caption = "The given long-term distribution of Hs.";
  Chart chart{.x = {.label = "Hs (m)", .low = 0},
              .y = {.label = "Fraction of time exceeded",
                    .scale = Scale::logarithmic,
                    .low = 1e-6,
                    .high = 1}};
  if (results.record && climate.fit) {
    Series bulk{.label = "Record", .mark = Mark::dots, .ink = Ink::grey};
    const MonthGrid grid(*results.record, climate.fit->storms,
                         results.input.extremes.fit.seasonal_correction);
    const Range above_tail{.low = std::min(0.9, 1.2 * climate.fit->tail.front().exceedance),
                           .high = 0.95};
    for (const ExceedancePoint& point :
         HsLevels(*results.record, grid, 1).points(grid.weigh_all(), above_tail, 20)) {
      bulk.add(point.hs_m, point.exceedance);
    }
    Series tail{.label = "Record, fitted range", .mark = Mark::rings};
    for (const ExceedancePoint& point : climate.fit->tail) {
      tail.add(point.hs_m, point.exceedance);
    }
    chart.series = {bulk, tail};
    caption =
        "The Weibull against the record. It is fitted to the tail, which sets the ETS values, and "
        "need not follow everyday seas.";
  }
  Series weibull{.label = "Weibull", .ink = Ink::orange};
  const double highest_m = climate.hs.level_m(1e-6);
  for (int i = 0; i <= 100; ++i) {
    weibull.add(highest_m * i / 100, climate.hs.exceedance(highest_m * i / 100));
  }
  chart.series.push_back(weibull);
  return {.name = "weibull", .caption = caption, .picture = plot({chart}, {.row_px = 240})};
}

Figure base_figure(const StormClimate& climate) {
  Series storms{.label = "Strongest storms", .mark = Mark::dots};
  Series law{.label = "Base law", .ink = Ink::orange};
  for (const std::size_t index : climate.fit->strongest) {
    const EquivalentTriangle& triangle = climate.fit->storms[index].triangle;
    storms.add(triangle.height_m, triangle.base_h);
    law.add(triangle.height_m, climate.mean_base_h(triangle.height_m));
  }
  return {.name = "triangle-bases",
          .caption = "Bases of the equivalent triangles against their heights, with the mean law.",
          .picture = plot({{.x = {.label = "Triangle height a (m)"},
                            .y = {.label = "Triangle base b (h)", .low = 0},
                            .series = {storms, law}}},
                          {.row_px = 200})};
}

}  // namespace

Paragraph climate_sentence(const StormClimate& climate) {
  const std::string source =
      climate.fit ? fmt::format("Fitted to {}", count_of(climate.fit->storms.size(), "storm"))
                  : "As given";
  const std::string bound = climate.hs.lower_bound_m > 0
                                ? fmt::format(", lower bound {:.3f} m", climate.hs.lower_bound_m)
                                : "";
  const std::string law = climate.base_law == BaseLaw::linear
                              ? "linear base law"
                              : fmt::format("exponential base law with C1 = {:.2f}, C2 = {:.2f}",
                                            climate.c1, climate.c2);
  return {fmt::format("{}: Weibull u = {:.3f}, w = {:.3f} m{}; a10 = {:.2f} m, b10 = {:.1f} h; {}.",
                      source, climate.hs.shape, climate.hs.scale_m, bound, climate.a10_m,
                      climate.b10_h, law)};
}

Section fits_section(const Results& results) {
  const StormClimate& climate = results.extremes->climate;
  Section section{
      .heading = climate.fit ? "Fits to the data" : "Storm climate",
      .blocks = {Paragraph{"Equivalent triangular storms (ETS) need the long-term distribution of "
                           "Hs, a Weibull of shape u and scale w, and a law for the mean base b of "
                           "a triangle of height a. That law uses a10 and b10, the mean height and "
                           "base of the strongest triangles, ten for each observed year. It is " +
                           std::string(climate.base_law == BaseLaw::linear
                                           ? "b = b10 (1.12 − 0.12 a / a10)."
                                           : "b = b10 C1 exp(−C2 a / a10).")},
                 climate_sentence(climate), distribution_figure(results)}};
  if (climate.fit) {
    section.blocks.emplace(section.blocks.begin(), Subheading{"Equivalent triangular storms"});
    section.add(base_figure(climate));
    if (const std::optional<CalibratedFit>& fit = results.extremes->calibrated) {
      section.add(Paragraph{fmt::format(
          "Calibrated ETS uses these bases but not the Weibull. It fits the storms' peaks above {} "
          "from {:.2f} to {:.2f} m. The shape of their tail is {:.2f} ± {:.2f}, where zero is an "
          "exponential tail and a positive value a heavier one.",
          count_of(fit->thresholds_m.size(), "threshold"), fit->thresholds_m.back(),
          fit->thresholds_m.front(), fit->shape, fit->shape_deviation)});
    }
    section.add(tail_blocks(results));
  }
  return section;
}

}  // namespace stormcrest
