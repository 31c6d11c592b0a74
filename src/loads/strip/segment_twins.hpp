#pragma once

#include <deque>
#include <map>
#include <string>

#include "loads/strip/segment_flow.hpp"

/// Segments that lie alike in a wave take the same load, so only the first of them is loaded.
namespace stormcrest {

/// The first station of a segment, with its axis and the two normals that its loads lie along.
struct SegmentFrame {
  Vector3 start_m{};
  Vector3 axis{};
  FlowAxes normals{};
};

/// The axes in which a segment and its twins have the same coordinates.
struct TwinAxes {
  Vector3 along{};
  Vector3 across{};     ///< To the left of `along`, or to the right for a mirror image.
  double offset_m = 0;  ///< Of their origin, across.

  SegmentFrame from_site(const SegmentFrame& frame) const;
  SegmentFrame to_site(const SegmentFrame& frame) const;
};

/// The loads of a segment, for its twins.
struct KeptLoads {
  SegmentFrame frame{};  ///< In its TwinAxes.
  Signals sums{};        ///< Of no length if the wave does not reach it.
};

/// All that a segment's load depends on, rounded.
using TwinKey = std::array<double, 23>;

/// Carries loads from one case to the next. The cases must have one structure, and waves and
/// options that differ only in the heading and in what follows from it. It is for one case at a
/// time.
struct SegmentMemory {
  /// By the names of the laws that were applied together.
  std::map<std::string, std::map<TwinKey, KeptLoads>> by_laws{};
};

/// What decides which segments are twins, beside their own places and sizes.
struct Likeness {
  const Structure& structure;
  const FlowRequest& request;
  const WaveDescription& wave;
  FlowSymmetry symmetry = FlowSymmetry::none;
  Vector3 current{};  ///< Its direction; zero if there is none.
};

/// Says for each segment of a request whether it must be loaded, and where its loads are kept.
class SegmentTwins {
 public:
  struct Entry {
    TwinAxes axes{};
    KeptLoads* kept = nullptr;  ///< Null if no other segment will want them.
    bool first = true;          ///< If so, whoever loads it must fill `kept`.
  };

  /// `remembered` has the loads of earlier cases and gains those of this one. It may be null.
  SegmentTwins(const Likeness& likeness, std::map<TwinKey, KeptLoads>* remembered);

  const Entry& operator[](std::size_t segment) const { return entries_[segment]; }

 private:
  std::vector<Entry> entries_;
  std::deque<KeptLoads> own_;  ///< Those that only this case needs.
};

}  // namespace stormcrest
