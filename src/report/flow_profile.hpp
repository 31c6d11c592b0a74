#pragma once

#include <vector>

#include "stormcrest/waves/kinematics.hpp"

namespace stormcrest {

/// The horizontal flow at the origin, along the wave's travel.
struct ProfileLevel {
  double z_m = 0;
  double crest_velocity_m_s = 0;
  double peak_acceleration_m_s2 = 0;  ///< Its largest size while the level is under water.
};

std::vector<ProfileLevel> flow_profile(const Kinematics& wave, const std::vector<double>& levels_m);

}  // namespace stormcrest
