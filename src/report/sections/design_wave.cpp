#include <fmt/core.h>

#include "report/load_wording.hpp"
#include "report/sections/sections.hpp"
#include "report/summary/summary.hpp"
#include "report/warning_rank.hpp"

namespace stormcrest {
namespace {

struct ShownWave {
  const WaveProfile* wave = nullptr;
  Series style{};
};

Figure surface_figure(const std::vector<ShownWave>& waves) {
  const std::vector<double>& window_s = waves.front().wave->times_s;
  Chart chart{.x = {.label = "Time from the highest crest (s)",
                    .low = window_s.front(),
                    .high = window_s.back()},
              .y = {.label = "Surface above still water (m)"}};
  for (const ShownWave& shown : waves) {
    Series& line = chart.series.emplace_back(shown.style);
    line.x = shown.wave->times_s;
    line.y = shown.wave->elevation_m;
  }
  return {.name = "wave-surface",
          .caption =
              "The surface where the design wave is highest. The wave group is the mean shape of "
              "the sea around that wave.",
          .picture = plot({chart}, {.row_px = 230})};
}

std::vector<Block> flow_blocks(const std::vector<ShownWave>& waves) {
  const Axis level_axis{.label = "Height above still water (m)"};
  Chart velocity{.x = {.label = "Velocity under the crest (m/s)", .low = 0}, .y = level_axis};
  Chart acceleration{.x = {.label = "Largest acceleration (m/s²)", .low = 0}, .y = level_axis};
  Table table{.caption = "The design wave by each theory, with its flow under the crest",
              .headers = {"Theory", "Height (m)", "Crest (m)", "Velocity at the top (m/s)",
                          "At still water (m/s)", "At the bed (m/s)"},
              .alignment = "l"};
  for (const ShownWave& shown : waves) {
    const std::vector<ProfileLevel>& profile = shown.wave->flow;
    Series& speeds = velocity.series.emplace_back(shown.style);
    Series& rates = acceleration.series.emplace_back(shown.style);
    double at_still_water_m_s = 0;
    for (const ProfileLevel& level : profile) {
      speeds.add(level.crest_velocity_m_s, level.z_m);
      rates.add(level.peak_acceleration_m_s2, level.z_m);
      at_still_water_m_s = level.z_m == 0 ? level.crest_velocity_m_s : at_still_water_m_s;
    }
    table.rows.push_back({shown.style.label, measure(shown.wave->height_m),
                          measure(shown.wave->crest_m), measure(profile.front().crest_velocity_m_s),
                          measure(at_still_water_m_s), measure(profile.back().crest_velocity_m_s)});
  }
  return {Figure{.name = "wave-flow",
                 .caption = "Horizontal flow of the design wave along its travel, up to the top of "
                            "the loaded water, before any current or kinematics factor. A level "
                            "counts only while it is wet.",
                 .picture = plot({velocity, acceleration}, {.columns = 2, .row_px = 280})},
          table};
}

std::vector<Block> kinematics_blocks(const DesignKinematics& kinematics) {
  Paragraph setting{fmt::format(
      "In {:g} m of water the design wave is {} m long by linear theory, and stands at {:.0f}% of "
      "the breaking limit of {} m.",
      kinematics.depth_m, significant(kinematics.group.length_m, 3),
      100 * kinematics.group.height_m / kinematics.breaking_height_m,
      significant(kinematics.breaking_height_m, 3))};
  std::vector<ShownWave> waves{{.wave = &kinematics.group, .style = {.label = "Wave group"}}};
  if (kinematics.stream_function) {
    waves.push_back(
        {.wave = &*kinematics.stream_function,
         .style = {.label = "Stream function", .mark = Mark::dashed, .ink = Ink::orange}});
    setting.text += fmt::format(
        " Two theories describe it. The wave group is linear, but has a real sea's mix of periods. "
        "The stream-function wave is regular, but has a steep wave's raised crest; it is {} m "
        "long.",
        significant(kinematics.stream_function->length_m, 3));
  } else {
    setting.text += " It has no stream-function solution, so only the linear group is shown.";
  }
  std::vector<Block> blocks = flow_blocks(waves);
  blocks.insert(blocks.begin(), {setting, surface_figure(waves)});
  return blocks;
}

/// One steep wave of the design height can reach above the crest of the same return period.
std::vector<Block> higher_crest_blocks(const Results& results) {
  if (!results.loads || !results.loads->stream_wave) {
    return {};
  }
  const double level_m =
      results.loads->governing.water_level_m + results.loads->stream_wave->crest_m;
  if (level_m <= results.air_gap->design.level_m) {
    return {};
  }
  return {Paragraph{fmt::format(
      "The stream-function wave of the governing case reaches z = {:+.2f} m, which is above the "
      "crest of the same return period. A deck should clear that too.{}",
      level_m,
      results.further_loads.deck
          ? ""
          : " Add a [deck] table to check it in every case that is loaded.")}};
}

Table air_gap_table(const Results& results) {
  const AirGapSettings& water = results.input.air_gap;
  const bool raised = water.tide_m != 0 || water.surge_m != 0;
  Table table{.caption = fmt::format("Crests {}, with {}",
                                     results.input.site ? "at the site's depth" : "in deep water",
                                     raised ? fmt::format("a tide of {:g} m and a surge of {:g} m",
                                                          water.tide_m, water.surge_m)
                                            : "no tide or surge"),
              .headers = {"Return period (years)", "Crest (m)", "90% interval (m)",
                          "With tide and surge (m)"}};
  for (const Crest& crest : results.air_gap->return_values) {
    table.rows.push_back({years_text(crest.years), fixed(crest.crest_m, 1),
                          range_text(crest.crest_interval_m, 1),
                          raised ? fixed(crest.level_m, 1) : ""});
  }
  if (!with_codes(results.warnings, {"crests_out_of_range"}).empty()) {
    table.caption += ". They are OUT OF RANGE";
  }
  drop_empty_columns(table);
  return table;
}

}  // namespace

Section design_wave_section(const Results& results) {
  Section section{.heading = "The design wave", .blocks = {sea_state_table(results)}};
  if (results.extremes) {
    section.add(
        Paragraph{"The height with the design probability is found from the whole wave climate. It "
                  "counts every wave of every storm, not only those of one design sea state."});
    if (results.extremes->routes.size() > 1 ||
        results.design->height_source != HeightSource::computed) {
      section.add(design_routes_table(results));
    }
    // The curves end where the waves break, and would then stop short of the design wave.
    if (!results.design->uncapped_height_m ||
        results.design->height_source == HeightSource::given) {
      section.add(encounter_figure(results));
    }
  }
  if (results.kinematics) {
    section.add(Subheading{"Kinematics"});
    section.add(kinematics_blocks(*results.kinematics));
  }
  if (results.air_gap) {
    section.add(Subheading{"Crests for air gap"});
    const std::vector<Block> limits = warnings_beside(results, {"crests_out_of_range"});
    section.add(Paragraph{fmt::format(
        "These second-order crests are taken over all storms, as the largest wave is. "
        "They include no margin, run-up or subsidence.{}",
        limits.empty() ? " Use them for air gap. The linear wave group's crest is too low for that."
                       : "")});
    section.add(limits);
    section.add(higher_crest_blocks(results));
    section.add(air_gap_table(results));
  }
  return section;
}

}  // namespace stormcrest
