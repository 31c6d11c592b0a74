#include "study/run_checks.hpp"

#include <algorithm>

#include "core/require.hpp"
#include "loads/current.hpp"
#include "study/platform.hpp"

namespace stormcrest {
namespace {

/// Beside the structure's warnings, a check's need its name.
void pass_on(std::string_view check, const Warnings& from, Warnings& to) {
  for (const Warning& warning : from) {
    warn(to, warning.code, "{}: {}", check, warning.message);
  }
}

PileScour scour_of(const Results& results, const ScourSettings& settings) {
  const Case& input = results.input;
  const double depth_m = input.site->depth_m + input.loads.water_level_m;
  std::optional<double> current_m_s;
  if (!input.loads.current.profile.empty()) {
    current_m_s =
        std::abs(integrate([&](double z) { return current_speed_m_s(input.loads.current, z); },
                           {.low = -input.site->depth_m, .high = 0})) /
        input.site->depth_m;
  }
  return pile_scour(
      {.diameter_m = settings.diameter_m,
       .depth_m = depth_m,
       .current_m_s = current_m_s,
       .wave = bed_wave(results.design->wave.height_m, results.design->period_s, depth_m),
       .friction_angle_deg = settings.friction_angle_deg,
       .safety_factor = settings.safety_factor});
}

}  // namespace

CheckResults run_checks(const Results& results, Warnings& warnings) {
  const Case& input = results.input;
  const CheckSettings& wanted = input.checks;
  CheckResults found;
  if (wanted.ice) {
    found.ice = ice_crushing(*wanted.ice);
    pass_on("Ice", found.ice->warnings, warnings);
  }
  if (!wanted.pile && !wanted.response && !wanted.scour) {
    return found;
  }
  if (!input.site) {
    reject("a pile's checks need the water depth; add a [site] table with depth");
  }
  const DesignWave& wave = results.design->wave;
  const Platform water(input, input.loads.water_level_m, wave.tp_s);
  const LoadCase design{.from_direction_deg = input.waves.from_direction_deg,
                        .height_m = wave.height_m,
                        .tp_s = wave.tp_s};
  if (wanted.scour) {
    found.scour = scour_of(results, *wanted.scour);
    pass_on("Scour", found.scour->warnings, warnings);
  }
  if (wanted.pile) {
    StreamWave stream = water.stream_wave(design);
    if (stream.wave) {
      Pile pile = *wanted.pile;
      pile.scour_depth_m =
          std::max(pile.scour_depth_m, found.scour ? found.scour->scour_depth_m : 0);
      found.pile = check_pile(pile, *stream.wave);
      found.pile_wave = stream.wave;
      std::erase_if(stream.warnings, [](const Warning& warning) {
        return warning.code != "stream_function_lowered";
      });
      append(stream.warnings, found.pile->warnings);
    }
    pass_on("Single pile", stream.warnings, warnings);
  }
  if (wanted.response) {
    found.response = pier_response(*wanted.response, water.group(design));
    pass_on("Pier response", found.response->warnings, warnings);
  }
  return found;
}

}  // namespace stormcrest
