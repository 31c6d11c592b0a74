#pragma once

#include <optional>

namespace stormcrest {

/// x is east, y north and z up from still water. The unit is that of the quantity held.
struct Vector3 {
  double x = 0;
  double y = 0;
  double z = 0;
};

/// The water around a structure, over a flat bed at z = -depth_m.
struct Site {
  double depth_m = 0;
  double water_density_kg_m3 = 1025;
  double kinematic_viscosity_m2_s = 1.19e-6;  ///< Sea water at 15 °C; only Reynolds numbers use it.
};

/// The wave that a structure is checked against: what the climate hands to the kinematics.
struct DesignWave {
  double height_m = 0;           ///< Crest to trough.
  std::optional<double> hs_m{};  ///< Significant height of the sea state in which it occurs.
  double tp_s = 0;               ///< Peak period of that sea state.
  std::optional<double> return_period_years{};
};

}  // namespace stormcrest
