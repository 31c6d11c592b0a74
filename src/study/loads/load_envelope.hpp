#pragma once

#include "loads/strip/segment_twins.hpp"
#include "study/loads/design_load.hpp"

namespace stormcrest {

/// The peaks of one load case or of several. Its methods have no histories.
struct LoadEnvelope {
  std::map<LoadMethod, MethodLoads> methods{};
  std::vector<DesignLoad> design{};  ///< The whole structure, then each group.
  std::vector<SweepPoint> points{};
  Warnings warnings{};  ///< One of each code: that of the steepest wave, or else the first.
  double steepest = 0;  ///< The largest height of a wave over its breaking limit.

  /// Of equal peaks, the one already here stays.
  void include(const LoadEnvelope& other);
  void note(const Warnings& more);
};

/// The loads in the regular waves of a case, which are the same for every focus.
struct RegularLoads {
  LoadEnvelope envelope{};  ///< Without design loads.
  StreamPeaks stream{};
};

/// Here and below, the memory may be null.
RegularLoads regular_loads(const Platform& platform, const MethodPlan& plan, LoadCase load_case,
                           SegmentMemory* memory);

/// Loads the platform by the methods that take the group, and finds the design load.
LoadEnvelope group_envelope(const Platform& platform, const MethodPlan& plan,
                            const LoadCase& load_case, const StreamPeaks& stream,
                            SegmentMemory* memory);

}  // namespace stormcrest
