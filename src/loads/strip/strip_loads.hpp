#pragma once

#include <functional>
#include <string_view>

#include "loads/strip/segment_twins.hpp"

/// The integration shared by methods that give a load per unit length from the local flow.
namespace stormcrest {

/// The load per unit length is inertia a + drag v |v|, with a and v normal to the member.
struct Strip {
  double inertia = 0;
  double drag = 0;
};

struct StripLaw {
  std::string_view name{};  ///< Needed if its loads go into a SegmentMemory.
  std::function<Strip(const SegmentFlow& flow, std::size_t station)> strip;
  std::function<bool(const Segment&)> averaged;  ///< As in FlowRequest.
  bool uses_velocity = true;                     ///< If not, the current need not be added to it.
};

/// The members' components under each law, from one pass over the flow wherever the laws agree on
/// whether it is averaged. The rest of each history is left for sum_members.
std::vector<LoadHistory> member_strip_loads(const Structure& structure, const Kinematics& wave,
                                            const LoadOptions& options,
                                            std::span<const StripLaw> laws,
                                            SegmentMemory* memory = nullptr);

}  // namespace stormcrest
