#include "report/regular_wave.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/vector.hpp"
#include "report/wording.hpp"
#include "study/choices.hpp"

namespace stormcrest {
namespace {

struct ProfileLevel {
  double z_m = 0;
  double crest_velocity_m_s = 0;
  double peak_acceleration_m_s2 = 0;  ///< Horizontal, while the level is under water.
};

/// From the top of the loaded water to the bed, closer together near the surface.
std::vector<ProfileLevel> profile_of(const RegularWave& wave) {
  const WaveDescription& description = wave.description();
  const double depth_m = description.site.depth_m;
  const double felt_m = std::min(depth_m, wave.shape().length_m / 2);
  std::vector<Probe> probes;
  if (!description.linear) {
    probes = {{.position_m = {.z = wave.shape().crest_m}},
              {.position_m = {.z = wave.shape().crest_m / 2}}};
  }
  for (const double fraction : {0.0, 0.1, 0.25, 0.5, 0.75}) {
    probes.push_back({.position_m = {.z = 0 - fraction * felt_m}});
  }
  probes.push_back({.position_m = {.z = -depth_m}});
  const std::vector<double> times_s = wave.times_s(0);
  const FlowTable flows = wave.flow(probes, times_s);
  std::vector<ProfileLevel> profile(probes.size());
  for (std::size_t i = 0; i < probes.size(); ++i) {
    ProfileLevel& level = profile[i];
    level.z_m = probes[i].position_m.z;
    level.crest_velocity_m_s =
        dot(flows.at(i, times_s.size() / 2).velocity_m_s, description.travel);
    for (std::size_t instant = 0; instant < times_s.size(); ++instant) {
      if (const Flow& flow = flows.at(i, instant); level.z_m <= flow.wetted_top_m) {
        level.peak_acceleration_m_s2 =
            std::max(level.peak_acceleration_m_s2, dot(flow.acceleration_m_s2, description.travel));
      }
    }
  }
  return profile;
}

std::string name_of(WaveTheory theory) {
  constexpr std::array<const char*, 3> names{"Airy", "Stokes fifth-order", "Stream-function"};
  return names.at(static_cast<std::size_t>(theory));
}

}  // namespace

Json wave_shape_json(const RegularWaveShape& shape) {
  return {{"length_m", shape.length_m},
          {"crest_m", shape.crest_m},
          {"trough_m", shape.trough_m},
          {"celerity_ms", shape.celerity_m_s},
          {"crest_velocity_ms", shape.crest_velocity_m_s},
          {"bed_velocity_ms", shape.bed_velocity_m_s},
          {"breaking_height_m", shape.breaking_height_m},
          {"ursell", shape.ursell},
          {"terms", shape.terms},
          {"surface_error", shape.surface_error}};
}

Json wave_json(const RegularWave& wave) {
  const RegularWaveOptions& options = wave.options();
  Json json{{"theory", word_for(options.theory, wave_theories)},
            {"height_m", options.height_m},
            {"period_s", options.period_s},
            {"depth_m", wave.description().site.depth_m},
            {"current_ms", options.current_m_s},
            {"acceleration", word_for(*options.acceleration, accelerations)}};
  json.update(wave_shape_json(wave.shape()));
  json["profile"] = json_list(profile_of(wave), [](const ProfileLevel& level) {
    return Json{{"z_m", level.z_m},
                {"velocity_ms", level.crest_velocity_m_s},
                {"acceleration_ms2", level.peak_acceleration_m_s2}};
  });
  return json;
}

std::vector<Block> wave_blocks(const RegularWave& wave) {
  const RegularWaveOptions& options = wave.options();
  const RegularWaveShape& shape = wave.shape();
  Table values{
      .caption = fmt::format(
          "{} wave of {:g} m and {:g} s in {:g} m of water{}", name_of(options.theory),
          options.height_m, options.period_s, wave.description().site.depth_m,
          options.current_m_s != 0 ? fmt::format(", on a current of {:g} m/s", options.current_m_s)
                                   : ""),
      .headers = {"Quantity", "Value", "Unit"},
      .alignment = "lrl",
      .rows = {{"Length", significant(shape.length_m, 5), "m"},
               {"Celerity", significant(shape.celerity_m_s, 4), "m/s"},
               {"Crest", significant(shape.crest_m, 4), "m"},
               {"Trough", significant(shape.trough_m, 4), "m"},
               {wave.description().linear ? "Velocity under the crest, at still water"
                                          : "Velocity at the crest",
                fixed(shape.crest_velocity_m_s, 3), "m/s"},
               {"Velocity under the crest, at the bed", fixed(shape.bed_velocity_m_s, 3), "m/s"},
               {"Breaking height at this length", significant(shape.breaking_height_m, 4), "m"},
               {"Ursell number", significant(shape.ursell, 3), ""},
               {"Terms", std::to_string(shape.terms), ""},
               {"Error left on the surface", fixed(100 * shape.surface_error, 3), "% of H"}}};
  Table profile{.caption = "Horizontal flow",
                .headers = {"z (m)", "Velocity under the crest (m/s)",
                            fmt::format("Largest {} acceleration (m/s²)",
                                        word_for(*options.acceleration, accelerations))}};
  for (const ProfileLevel& level : profile_of(wave)) {
    profile.rows.push_back({fixed(level.z_m, 2), fixed(level.crest_velocity_m_s, 3),
                            fixed(level.peak_acceleration_m_s2, 3)});
  }
  return {values, profile};
}

}  // namespace stormcrest
