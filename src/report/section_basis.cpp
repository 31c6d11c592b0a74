#include <fmt/core.h>

#include "report/sections.hpp"

namespace stormcrest {
namespace {

std::string_view describe(Stretching stretching) {
  switch (stretching) {
    case Stretching::none:
      return "up to still water only";
    case Stretching::constant:
      return "up to the moving surface, with the still-water flow carried into the crest";
    case Stretching::wheeler:
      break;
  }
  return "up to the moving surface, with Wheeler stretching";
}

}  // namespace

Section basis_section(const Results& results) {
  Bullets basis;
  if (results.extremes) {
    basis.items.emplace_back(
        "ETS is Boccotti's model of equivalent triangular storms, as applied by Barbaro, Foti and "
        "Sicilia (2014), Air, Soil and "
        "Water Research 7, 103–110.");
    basis.items.push_back(fmt::format(
        "Wave heights within a sea state follow {}'s distribution. All routes assume a steady "
        "climate, and nothing is shoaled or "
        "refracted from the buoy to the site. Intervals hold sampling error only, not that of the "
        "model or the instrument.",
        results.extremes->climate.height_law == HeightLaw::forristall ? "Forristall" : "Boccotti"));
  }
  if (results.extremes && results.extremes->peaks) {
    basis.items.emplace_back(
        "Storm peaks and annual maxima take the largest wave from the histories of the record's "
        "strongest storms. Their intervals "
        "and the predictive values use a prior that is flat in shape from −0.5 to 0.5. Beyond the "
        "highest storm each tail is bent, if need be, "
        "so that its 10,000-year Hs stays under a ceiling: 25 m, held within 1.5 to 2.5 times that "
        "storm.");
  }
  if (results.loads) {
    const WaveGroupOptions& waves = results.input.waves;
    basis.items.push_back(fmt::format(
        "The wave is the linear quasi-determinism group on a JONSWAP spectrum with γ = {:g}, {}, "
        "coming from {:g}° and focused at the origin. Its crest is too low for an air-gap check.",
        waves.gamma,
        waves.spreading ? fmt::format("with Mitsuyasu spreading of exponent {:g}", *waves.spreading)
                        : "long-crested",
        waves.from_direction_deg));
    basis.items.push_back(
        fmt::format("Morison's and Boccotti's methods load members {}. The water density is {:g} "
                    "kg/m³. Members do not shield each other.",
                    describe(waves.stretching), results.input.site->water_density_kg_m3));
    basis.items.emplace_back(
        "Moments hold the horizontal load only. Current, wind, slamming, dynamic response and load "
        "factors are not included.");
  }
  basis.items.emplace_back("g = 9.81 m/s², a year is 365.25 days, and times are UTC.");
  return {.heading = "Methods and limits", .blocks = {basis}};
}

}  // namespace stormcrest
