#include <fmt/core.h>

#include "loads/current.hpp"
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

std::string describe_spectrum(const WaveGroupOptions& waves) {
  if (waves.spectrum) {
    return fmt::format("the spectrum measured at {}, with its spreading by maximum entropy",
                       to_iso8601(waves.spectrum->time));
  }
  return fmt::format(
      "a JONSWAP spectrum with γ = {:g}, {}", waves.gamma,
      waves.spreading ? fmt::format("with Mitsuyasu spreading of exponent {:g}", *waves.spreading)
                      : "long-crested");
}

std::string describe(const Current& current, double depth_m) {
  if (current.profile.empty()) {
    return "There is no current.";
  }
  return fmt::format(
      "The current runs {}, at {:g} m/s at the surface and {:.2g} m/s at mid-depth, times a "
      "blockage "
      "factor of {:g}. Its profile {}.",
      current.to_direction_deg ? fmt::format("towards {:g}°", *current.to_direction_deg)
                               : "with the wave",
      current_speed_m_s(current, 0), current_speed_m_s(current, -depth_m / 2), current.blockage,
      current.stretching == CurrentStretching::linear ? "is stretched to the moving surface"
                                                      : "keeps its surface speed in the crest");
}

void add_load_basis(const Results& results, std::vector<std::string>& items) {
  const Case& input = results.input;
  items.push_back(fmt::format(
      "The group is Boccotti's linear quasi-determinism group on {}. Its crest is too low for an "
      "air-gap check. In it, Morison's and Boccotti's methods load members {}.",
      describe_spectrum(input.waves), describe(input.waves.stretching)));
  items.push_back(fmt::format(
      "The stream-function wave is Fenton's (1988), with the height and period of the group's "
      "highest "
      "wave. It loads members by Morison's equation up to the surface, with the total acceleration "
      "and a kinematics factor of {:g}.",
      input.loads.kinematics_factor));
  if (results.loads->method(LoadMethod::diffraction) != nullptr) {
    items.push_back(fmt::format(
        "Diffraction is linear potential flow at each frequency of the group, up to still water: "
        "MacCamy and Fuchs (1954) for a column, Linton and Evans (1990) for several, and matched "
        "eigenfunctions for a caisson, which has no pressure under its base. For this structure it "
        "is "
        "{}.",
        results.loads->approximations.empty() ? "exact" : "approximate, as the notes above say"));
  }
  items.push_back(fmt::format("The water density is {:g} kg/m³. {}",
                              input.site->water_density_kg_m3,
                              describe(input.loads.current, input.site->depth_m)));
  items.emplace_back(
      "In the platform's loads each member takes the undisturbed wave. They leave out wind, "
      "buoyancy, slamming, lift, wave-in-deck loads and dynamic response.");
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
    add_load_basis(results, basis.items);
  }
  basis.items.emplace_back("g = 9.81 m/s², a year is 365.25 days, and times are UTC.");
  return {.heading = "Methods and limits", .blocks = {basis}};
}

}  // namespace stormcrest
