#pragma once

#include <optional>

#include "stormcrest/core/diagnostics.hpp"

/// Equilibrium scour in a sandy bed, and the aprons that prevent it, after the Coastal Engineering
/// Manual (EM 1110-2-1100, 2006), part VI-5-6. Numbers in brackets are its equations. A result is
/// empty if its input is. Each function throws InputError for an impossible or missing input.
namespace stormcrest {

/// A wave's motion at the bed.
struct BedWave {
  double velocity_m_s = 0;  ///< The amplitude.
  double period_s = 0;
};

/// By linear theory, to which the formulas were fitted. It does not check for breaking.
BedWave bed_wave(double height_m, double period_s, double depth_m);

struct PileScourInput {
  double diameter_m = 0;
  double depth_m = 0;
  std::optional<double> current_m_s{};  ///< The mean over the depth.
  std::optional<BedWave> wave{};
  std::optional<double> friction_angle_deg{};  ///< The bed's angle of repose.
  double safety_factor = 1;                    ///< On the apron that follows from it.
};

struct PileScour {
  double scour_depth_m = 0;              ///< The larger of the next two.
  std::optional<double> in_current_m{};  ///< [265]
  std::optional<double> in_waves_m{};    ///< [267]
  std::optional<double> froude{};
  std::optional<double> keulegan_carpenter{};
  std::optional<double> apron_sides_m{};  ///< In a current, upstream and to the sides.
  std::optional<double> apron_downstream_m{};
  std::optional<double> apron_in_waves_m{};
  std::optional<double> apron_by_repose_m{};  ///< [280]
  Warnings warnings{};
};

PileScour pile_scour(const PileScourInput& input);

struct PipelineScourInput {
  double diameter_m = 0;
  double embedment_m = 0;
  bool current = false;  ///< Whether there is one; the formula does not use its speed.
  std::optional<BedWave> wave{};
};

/// Depths are below the undisturbed bed.
struct PipelineScour {
  std::optional<double> in_current_m{};       ///< [272]
  std::optional<double> in_current_high_m{};  ///< One standard deviation more.
  std::optional<double> in_waves_m{};         ///< [274] and [275]; empty if half buried.
  std::optional<double> keulegan_carpenter{};
  std::optional<double> critical_embedment_m{};  ///< Beyond it waves start no scour [273].
  Warnings warnings{};
};

PipelineScour pipeline_scour(const PipelineScourInput& input);

/// A cantilevered or anchored retaining wall.
struct WallApronInput {
  double wave_height_m = 0;  ///< Incident.
  double depth_m = 0;        ///< At the toe.
  double penetration_m = 0;  ///< Of the sheet piles, below the bed.
  double friction_angle_deg = 0;
};

struct WallApron {
  double width_m = 0;      ///< The largest of the next three.
  double for_soil_m = 0;   ///< [276]
  double for_waves_m = 0;  ///< [277], like the next.
  double for_depth_m = 0;
  Warnings warnings{};
};

WallApron wall_apron(const WallApronInput& input);

enum class BreakwaterHead { vertical, rubble };

struct HeadApronInput {
  BreakwaterHead head = BreakwaterHead::vertical;
  double diameter_m = 0;  ///< Of the round head, at the bed.
  BedWave wave{};
};

struct HeadApron {
  double width_m = 0;  ///< [278], or [279] for complete protection.
  double keulegan_carpenter = 0;
  Warnings warnings{};
};

HeadApron head_apron(const HeadApronInput& input);

}  // namespace stormcrest
