#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "climate/routes/route_table.hpp"
#include "core/text.hpp"
#include "loads/methods/method_table.hpp"
#include "loads/strip/end_pressure.hpp"
#include "loads/structure/segments.hpp"
#include "report/sections/references.hpp"
#include "report/sections/sections.hpp"

namespace stormcrest {
namespace {

std::string_view surface_treatment(Stretching stretching) {
  switch (stretching) {
    case Stretching::none:
      return "up to still water only";
    case Stretching::constant:
      return "up to the moving surface, with the still-water flow carried into the crest";
    case Stretching::wheeler:
      break;
  }
  return "up to the moving surface, stretched after Wheeler (1970)";
}

std::string spectrum_text(const WaveGroupOptions& waves) {
  if (waves.spectrum) {
    return fmt::format("the spectrum measured at {}, spread after Lygre and Krogstad (1986)",
                       to_iso8601(waves.spectrum->time));
  }
  return fmt::format(
      "the JONSWAP spectrum of Hasselmann et al. (1973) with γ = {:g}, {}", waves.gamma,
      waves.spreading
          ? fmt::format("spread after Mitsuyasu et al. (1975) with exponent {:g}", *waves.spreading)
          : "long-crested");
}

void add_climate_methods(const Extremes& extremes, std::vector<std::string>& items) {
  items.push_back(fmt::format(
      "ETS is the model of equivalent triangular storms of Boccotti (2000), as applied by Barbaro, "
      "Foti and Sicilia (2014). Wave heights within a sea state follow {}, and crests Forristall "
      "(2000).",
      extremes.climate.height_law == HeightLaw::forristall ? "Forristall (1978)"
                                                           : "Boccotti's distribution"));
  for (const RouteResults& route : extremes.routes) {
    const std::string_view text = route_of(route.estimate).method->description;
    if (!text.empty() && std::find(items.begin(), items.end(), text) == items.end()) {
      items.emplace_back(text);
    }
  }
}

std::string coefficient_rules_text(const Results& results) {
  const Structure& structure = results.input.structure;
  std::set<std::optional<CoefficientRule>> rules;
  for (const Segment& segment : segments_of(structure, results.input.site->depth_m)) {
    rules.insert(structure.members[segment.member].coefficients);
    if (segment.coefficients.by_default || structure.coefficients != CoefficientRule::sarpkaya) {
      rules.insert(structure.coefficients);
    }
  }
  for (const Zone& zone : structure.zones) {
    rules.insert(zone.coefficients);
  }
  std::string text;
  if (rules.contains(CoefficientRule::sarpkaya)) {
    text += " The rule \"sarpkaya\" is cm 1.85 and cd 0.62, from Sarpkaya and Isaacson (1981).";
  }
  if (rules.contains(CoefficientRule::api) || rules.contains(CoefficientRule::api_rough) ||
      rules.contains(CoefficientRule::api_smooth)) {
    text +=
        " The rules of API RP 2A are cm 1.6 and cd 0.65 if smooth, and cm 1.2 and cd 1.05 if rough "
        "or under marine growth, with no correction for low KC.";
  }
  if (rules.contains(CoefficientRule::reynolds)) {
    text += " The rule \"reynolds\" is that of the Coastal Engineering Manual (2006).";
  }
  if (rules.contains(CoefficientRule::dnv)) {
    text += " The rule \"dnv\" is that of DNV-RP-C205, from the roughness and KC at each point.";
  }
  return text;
}

void add_load_methods(const Results& results, std::vector<std::string>& items) {
  const LoadResults& loads = *results.loads;
  if (!loads.ranges.members.empty()) {
    items.push_back(fmt::format(
        "The equation of Morison et al. (1950) gives cm ρπR²a + cd ρRv|v| per metre, from the flow "
        "normal to each member. In the group it loads {}. In the stream-function wave it loads up "
        "to "
        "the surface, with the total acceleration and a kinematics factor of {:g}.{}",
        surface_treatment(results.input.waves.stretching), results.input.loads.kinematics_factor,
        coefficient_rules_text(results)));
  }
  std::vector<std::string> for_comparison;
  for (const MethodLoads& method : loads.methods) {
    const LoadMethodKind& kind = kind_of(method.method);
    if (kind.role == DesignRole::wide) {
      items.push_back(fmt::format(
          "{} For this structure the solution is {}.", kind.description,
          loads.approximations.empty() ? "exact" : "approximate, as the warnings explain"));
    } else if (kind.role == DesignRole::body) {
      items.emplace_back(kind.description);
    } else if (!kind.description.empty()) {
      for_comparison.emplace_back(kind.description);
    }
  }
  if (!for_comparison.empty()) {
    items.push_back(join(for_comparison, " "));
  }
}

void add_load_case_methods(const Results& results, std::vector<std::string>& items) {
  items.push_back(fmt::format(
      "A load case takes Airy's wave up to still water, or the fifth-order Stokes wave of Fenton "
      "(1985) or the stream function of Fenton (1988) up to the surface. It loads each member by "
      "the equation of Morison et al. (1950), with the flow normal to it. A current with a profile "
      "shifts the wave after Kirby and Chen (1989).{}{}",
      results.loads ? "" : coefficient_rules_text(results),
      results.input.loads.sensitivity
          ? " The other coefficients tried are those of DNV-RP-C205 and API RP 2A."
          : ""));
}

void add_further_methods(const Results& results, std::vector<std::string>& items) {
  const Case& input = results.input;
  const auto any_case = [&](const auto& holds) {
    return std::ranges::any_of(results.load_cases, holds);
  };
  if (has_end_pressure(input.structure)) {
    items.emplace_back(
        "The ends and tapers of members take the pressure of the undisturbed wave, less that in "
        "still water, with no axial added mass or drag.");
  }
  if (input.loads.wind.speed_m_s || any_case([](const LoadCaseResult& found) {
        return found.stated.wind_speed_m_s.has_value();
      })) {
    items.push_back(fmt::format(
        "The wind load takes the {:g} s gust of ISO 19901-1 at each height. It acts on the "
        "members above still water with cd {:g}, and any stated areas, with no shielding.",
        input.loads.wind.averaging_s, input.loads.wind.member_cd));
  }
  if (input.structure.deck) {
    items.emplace_back("A wave in the deck is loaded by the silhouette method of API RP 2A.");
  }
  if (results.further_loads.impact || (results.checks.pile && results.checks.pile->impact) ||
      any_case([](const LoadCaseResult& found) { return found.impact.has_value(); })) {
    items.emplace_back(
        "A breaker's impact is the first contact of Wienke and Oumeraci (2005), with the crest and "
        "the celerity of the unbroken wave.");
  }
}

}  // namespace

Section methods_section(const Results& results) {
  const Case& input = results.input;
  Bullets methods;
  if (results.extremes) {
    add_climate_methods(*results.extremes, methods.items);
    if (results.contours.hs_period || results.contours.hs_wind) {
      methods.items.emplace_back(
          "The contours are by direct IFORM, after Derbanne and de Hauteclocque (2019). The record "
          "is projected on 72 directions, and each projection's return value, by the calibrated "
          "tail fit, gives one side.");
    }
    if (results.wind) {
      methods.items.emplace_back("The wind's profile and gusts are those of ISO 19901-1.");
    }
    if (input.design.shallow_heights != ShallowHeights::none) {
      methods.items.emplace_back(
          "At the site's depth, wave heights follow Battjes and Groenendijk (2000) wherever that "
          "is the lower distribution. The long-term load keeps the deep-water one, which errs "
          "high.");
    }
  }
  if (results.design) {
    methods.items.push_back(fmt::format(
        "The wave group is the linear quasi-determinism group of Boccotti (2000), on {}.",
        spectrum_text(input.waves)));
  }
  if (results.design && input.site) {
    methods.items.push_back(fmt::format(
        "The stream-function wave is that of Fenton (1988), with the height and period of the "
        "group's highest wave{}. The breaking limit is the fit of Fenton (1990).",
        input.loads.current.profile.empty()
            ? ""
            : ", on the depth-weighted current of Kirby and Chen (1989)"));
  }
  if (results.loads) {
    add_load_methods(results, methods.items);
  }
  if (!results.load_cases.empty()) {
    add_load_case_methods(results, methods.items);
  }
  add_further_methods(results, methods.items);
  if (results.checks.pile || results.checks.scour || results.checks.ice) {
    methods.items.emplace_back(
        "Equations numbered VI-5 are those of the Coastal Engineering Manual (2006).");
  }
  if (results.checks.response) {
    methods.items.emplace_back("The pier's motion is integrated in time after Newmark (1959).");
  }
  return {.heading = "Methods and references",
          .blocks = {methods, Subheading{"References"}, references_in(join(methods.items, " "))}};
}

}  // namespace stormcrest
