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
  if (results.climate) {
    basis.items.emplace_back(
        "Return values follow Boccotti's equivalent triangular storms, as applied by Barbaro, Foti "
        "and Sicilia (2014), Air, Soil and Water Research 7, 103–110. They assume a steady climate "
        "and deep water; nothing is shoaled from the buoy to the site.");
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
