// The total load adds the peaks of the design load, the wind and the wave in the deck in each case
// of the sweep, as if they came at one instant and in one direction. That errs high. A breaker's
// impact is too short to add to a static load, and stays beside it.

#include "study/loads/further_loads.hpp"

#include <array>
#include <cmath>
#include <map>
#include <set>

#include "core/warnings.hpp"
#include "loads/above_water/breaking_impact.hpp"
#include "loads/structure/member_geometry.hpp"
#include "study/load_cases/scenario.hpp"
#include "study/loads/deck_study.hpp"
#include "study/loads/platform.hpp"
#include "study/loads/sweep.hpp"

namespace stormcrest {
namespace {

BaseLoad wind_in(const Case& input, const LoadCase& load_case) {
  const Load load = wind_loads(below_level(input.structure, load_case.water_level_m),
                               steady_wind(input.loads.wind, load_case.from_direction_deg),
                               input.site->depth_m + load_case.water_level_m)
                        .total;
  return {.force_n = std::hypot(load.force_n.x, load.force_n.y),
          .moment_nm = std::hypot(load.moment_nm.x, load.moment_nm.y)};
}

TotalLoad total_load(const Results& results, const std::optional<DesignCrests>& crests) {
  TotalLoad total;
  std::map<std::array<double, 2>, BaseLoad> winds;
  for (const SweepPoint& point : loaded_cases(results)) {
    const LoadCase& load_case = point.load_case;
    const auto [wind, added] =
        winds.try_emplace({load_case.from_direction_deg, load_case.water_level_m});
    if (added) {
      wind->second = wind_in(results.input, load_case);
    }
    const BaseLoad wave{.force_n = point.force_n, .moment_nm = point.moment_nm};
    const BaseLoad deck = crests ? crests->load_in(load_case) : BaseLoad();
    for (const auto quantity : {&BaseLoad::force_n, &BaseLoad::moment_nm}) {
      const double sum = wave.*quantity + wind->second.*quantity + deck.*quantity;
      if (sum > total.load.*quantity) {
        total.load.*quantity = sum;
        total.wave_and_current.*quantity = wave.*quantity;
        total.wind.*quantity = wind->second.*quantity;
        total.deck.*quantity = deck.*quantity;
      }
    }
  }
  return total;
}

/// The hardest over the sweep's waves and water levels, each from the first heading that has it.
std::optional<BreakingImpact> hardest_impact(const Results& results, Warnings& warnings) {
  const Case& input = results.input;
  std::optional<BreakingImpact> hardest;
  Warnings of_hardest;
  std::set<std::array<double, 3>> tried;
  for (const SweepPoint& point : loaded_cases(results)) {
    const LoadCase& load_case = point.load_case;
    if (!tried.insert({load_case.height_m, load_case.tp_s, load_case.water_level_m}).second) {
      continue;
    }
    const Platform platform(input, load_case.water_level_m, load_case.tp_s);
    const StreamWave stream = platform.stream_wave(load_case);
    Warnings own;
    const std::optional<BreakingImpact> impact =
        stream.wave ? breaking_impact(platform.structure(), *stream.wave,
                                      input.loads.curling_factor, load_case.water_level_m, own)
                    : std::nullopt;
    if (impact && (!hardest || impact->force_n > hardest->force_n)) {
      hardest = impact;
      of_hardest = own;
    }
  }
  append(warnings, of_hardest);
  return hardest;
}

}  // namespace

FurtherLoads further_loads_of(const Results& results, const std::optional<DesignClimate>& climate,
                              Warnings& warnings) {
  const Case& input = results.input;
  FurtherLoads further;
  std::optional<DesignCrests> crests;
  if (input.site && input.structure.deck) {
    require_valid(*input.structure.deck);
    crests.emplace(design_crests(results));
    further.deck = check_deck_clearance(results, *crests, climate, warnings);
  }
  if (!results.loads) {
    return further;
  }
  if (input.loads.wind.speed_m_s || crests) {
    further.total = total_load(results, crests);
  }
  further.impact = hardest_impact(results, warnings);
  return further;
}

}  // namespace stormcrest
