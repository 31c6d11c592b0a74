#include <algorithm>

#include <fmt/core.h>

#include "loads/current.hpp"
#include "loads/strip/end_pressure.hpp"
#include "report/load_wording.hpp"
#include "report/sections/sections.hpp"
#include "report/warning_rank.hpp"

namespace stormcrest {
namespace {

std::string current_sentence(const Current& current, double depth_m) {
  if (current.profile.empty()) {
    return "There is no current.";
  }
  return fmt::format(
      "The current runs {}, at {:g} m/s at the surface and {:.2g} m/s at mid-depth, times a "
      "blockage factor of {:g}. Its profile {}.",
      current.to_direction_deg ? fmt::format("towards {:g}°", *current.to_direction_deg)
                               : "with the wave",
      current_speed_m_s(current, 0), current_speed_m_s(current, -depth_m / 2), current.blockage,
      current.stretching == CurrentStretching::linear ? "is stretched to the moving surface"
                                                      : "keeps its surface speed in the crest");
}

bool sweeps_levels(const Results& results) {
  return results.loads && std::ranges::any_of(results.loads->sweep, [&](const SweepPoint& point) {
           return point.load_case.water_level_m != results.input.loads.water_level_m;
         });
}

std::string site_assumptions(const Results& results, const Site& site) {
  const auto& loads = results.input.loads;
  return fmt::format(
      "The bed is flat, {:g} m below the datum, and still water is {}{}. The water's density is "
      "{:g} kg/m³. {}",
      site.depth_m,
      loads.water_level_m == 0 ? "at the datum" : fmt::format("at {:+g} m", loads.water_level_m),
      sweeps_levels(results) ? ", though the sweep tries other levels too" : "",
      site.water_density_kg_m3,
      results.load_cases.empty() || !loads.current.profile.empty()
          ? current_sentence(loads.current, site.depth_m)
          : "There is no current but that of a load case.");
}

Bullets assumptions_of(const Results& results) {
  const Case& input = results.input;
  Bullets list;
  if (results.extremes) {
    list.items.push_back(
        fmt::format("The wave climate does not change with time, and {} stands for the site. The "
                    "waves are not shoaled or refracted on the way there.",
                    results.record ? "the record" : "the given one"));
  }
  if (results.record) {
    list.items.emplace_back(
        "The 90% intervals allow only for the limited length of the record. They leave out errors "
        "of the model, the instrument and the load method. At long return periods, the spread "
        "between the routes is the better guide.");
  }
  if (input.site) {
    list.items.push_back(site_assumptions(results, *input.site));
  }
  if (!results.load_cases.empty()) {
    list.items.emplace_back(
        "A load case that states its own water level, current or wind takes that in place of the "
        "site's.");
  }
  if (results.loads || !results.load_cases.empty()) {
    list.items.push_back(input.structure.members.empty()
                             ? "The structure is rigid."
                             : fmt::format("The structure is rigid. In Morison's equation each "
                                           "member takes the undisturbed wave, "
                                           "with no shielding{}.",
                                           has_end_pressure(input.structure)
                                               ? ". The wave's pressure loads the ends and tapers"
                                               : " and no load on its ends"));
    list.items.emplace_back(
        "The loads leave out buoyancy, slamming on braces, lift and dynamic response. Only values "
        "marked as factored include a load factor.");
  }
  if (results.loads) {
    list.items.emplace_back(
        "The design load and the long-term load are those of wave and current. They leave out "
        "wind, a wave in the deck and a breaker's impact.");
    list.items.push_back(
        results.loads->sweep.empty()
            ? "One heading, period and crest position is loaded. Another may give more."
        : is_directional(results) ? "Each heading of the sweep takes the wave of its own sector."
                                  : "Every heading of the sweep takes the omnidirectional wave.");
  }
  list.items.emplace_back("g is 9.81 m/s², a year is 365.25 days, and times are UTC.");
  return list;
}

}  // namespace

Section limits_section(const Results& results) {
  return {.heading = "Assumptions and limits", .blocks = {assumptions_of(results)}};
}

Section warnings_section(const Warnings& warnings) {
  Section section{.heading = std::string(further_warnings_heading)};
  const auto add = [&](Severity severity, const char* heading) {
    Warnings some = warnings;
    std::erase_if(some, [&](const Warning& warning) { return warning.severity != severity; });
    if (!some.empty()) {
      section.add({Subheading{heading}, messages_of(some)});
    }
  };
  add(Severity::critical, "Critical: a design value is out of range, or may well be too low");
  add(Severity::caution, "Cautions: a value may be wrong");
  add(Severity::note, "Notes: explanations, and values that the design does not use");
  return section;
}

}  // namespace stormcrest
