#pragma once

#include <string>
#include <vector>

#include "core/numerics.hpp"
#include "stormcrest/loads/structure.hpp"
#include "stormcrest/waves/kinematics.hpp"

namespace stormcrest {

/// Each throws InputError, naming the member, if it cannot be loaded at the site.
void require_valid(const Member& member, const Site& site);
void require_valid(const Structure& structure, const Site& site);

const std::string& group_of(const Member& member);

/// The member's lowest and highest z.
Range span_of(const Member& member);

double radius_at(const Member& member, double z_m);

/// The greatest horizontal distance of any part of the structure from the origin.
double reach_of(const Structure& structure);

/// Rising levels at which to sample the load on the part of a member that the wave can reach:
/// close together in the splash zone and wider with depth. Empty if it is out of reach.
std::vector<double> load_levels(const Member& member, const WaveDescription& wave, int refinement);

}  // namespace stormcrest
