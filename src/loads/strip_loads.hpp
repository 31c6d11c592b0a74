#pragma once

#include <functional>

#include "stormcrest/loads/loads.hpp"

/// The integration shared by methods that give a load per unit length from the local flow.
namespace stormcrest {

/// The load per unit length is inertia a + drag v |v|, with a and v normal to the member.
struct Strip {
  double inertia = 0;
  double drag = 0;
  double section_radius_m = 0;  ///< As in Probe.
};

using StripLaw = std::function<Strip(const Member& member, double radius_m)>;

LoadHistory strip_loads(const Structure& structure, const Kinematics& wave,
                        const LoadOptions& options, const StripLaw& law);

}  // namespace stormcrest
