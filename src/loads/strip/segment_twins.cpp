// Members do not shield each other, so a segment's load depends only on where it lies in the wave.
// Most frames are symmetric. When one is turned to another heading, most of its segments then come
// to lie where others have lain, or at their mirror images in the wave's own axis. In a
// long-crested wave it does not matter how far to the side they lie, either.
//
// Each segment is given a key from its coordinates along and across the wave, its size and its
// coefficients. Of the two mirror images and the two orders of its ends, the least key is taken.
// Nothing is approximated, and a frame without symmetry just has no twins.

#include "loads/strip/segment_twins.hpp"

#include <cmath>
#include <optional>

#include "core/math/vector.hpp"

namespace stormcrest {
namespace {

/// Lengths and coefficients that differ by under a ten-millionth are the same but for rounding.
constexpr double key_steps_per_unit = 1e7;

/// The memory holds this many times the segments of one case. That is what eight headings need on a
/// frame with two planes of symmetry, and it bounds what is kept in vain for a frame with none.
constexpr std::size_t remembered_cases = 2;

struct PlacedSegment {
  TwinKey key{};
  TwinAxes axes{};
};

/// One end of a segment. A coefficient that follows the flow is negative.
struct SegmentEnd {
  Station station{};
  double cm = 0;
  double cd = 0;
};

PlacedSegment place(const Segment& segment, const Likeness& likeness) {
  // If either struct gains a member, these stop compiling until the key has it too.
  const auto& [member, from, to, axis, vertical, coefficients, cm_rise, cd_rise] = segment;
  const auto& [cm, cd, api_cm, by_default, by_dnv, roughness_m] = coefficients;
  const std::array<SegmentEnd, 2> ends{
      SegmentEnd{.station = from, .cm = cm.value_or(-1), .cd = cd.value_or(-1)},
      SegmentEnd{.station = to, .cm = cm.value_or(-1) + cm_rise, .cd = cd.value_or(-1) + cd_rise}};
  const bool averaged = likeness.request.averaged && likeness.request.averaged(segment);
  std::optional<PlacedSegment> least;
  for (const double side : {1, -1}) {
    for (const std::size_t first : {0, 1}) {
      const SegmentEnd& a = ends.at(first);
      const SegmentEnd& b = ends.at(1 - first);
      TwinAxes axes{.along = likeness.wave.travel, .across = side * left_of(likeness.wave.travel)};
      if (likeness.symmetry == FlowSymmetry::long_crested) {
        axes.offset_m = dot(a.station.position_m, axes.across);
      }
      TwinKey key{dot(a.station.position_m, axes.along),
                  dot(a.station.position_m, axes.across) - axes.offset_m,
                  a.station.position_m.z,
                  a.station.radius_m,
                  a.cm,
                  a.cd,
                  dot(b.station.position_m, axes.along),
                  dot(b.station.position_m, axes.across) - axes.offset_m,
                  b.station.position_m.z,
                  b.station.radius_m,
                  b.cm,
                  b.cd,
                  dot(likeness.current, axes.along),
                  dot(likeness.current, axes.across),
                  likeness.wave.current_m_s,
                  likeness.wave.height_m,
                  likeness.structure.members[member].factor,
                  roughness_m,
                  static_cast<double>(api_cm),
                  static_cast<double>(by_dnv),
                  static_cast<double>(vertical),
                  static_cast<double>(averaged),
                  static_cast<double>(likeness.request.times_s.size())};
      for (double& value : key) {
        value = std::rint(value * key_steps_per_unit);
      }
      if (!least || key < least->key) {
        least = {.key = key, .axes = axes};
      }
    }
  }
  return *least;
}

}  // namespace

SegmentFrame TwinAxes::from_site(const SegmentFrame& frame) const {
  const auto turned = [this](const Vector3& site) {
    return Vector3{.x = dot(site, along), .y = dot(site, across), .z = site.z};
  };
  return {.start_m = turned(frame.start_m) - Vector3{.y = offset_m},
          .axis = turned(frame.axis),
          .normals = {turned(frame.normals[0]), turned(frame.normals[1])}};
}

SegmentFrame TwinAxes::to_site(const SegmentFrame& frame) const {
  const auto turned = [this](const Vector3& own) {
    return own.x * along + own.y * across + Vector3{.z = own.z};
  };
  return {.start_m = turned(frame.start_m + Vector3{.y = offset_m}),
          .axis = turned(frame.axis),
          .normals = {turned(frame.normals[0]), turned(frame.normals[1])}};
}

SegmentTwins::SegmentTwins(const Likeness& likeness, std::map<TwinKey, KeptLoads>* remembered)
    : entries_(likeness.request.segments.size()) {
  if (likeness.symmetry == FlowSymmetry::none) {
    return;
  }
  std::map<TwinKey, Entry*> firsts;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const PlacedSegment placed = place(likeness.request.segments[i], likeness);
    Entry& entry = entries_[i];
    entry.axes = placed.axes;
    if (remembered != nullptr && (remembered->size() < remembered_cases * entries_.size() ||
                                  remembered->contains(placed.key))) {
      const auto [known, added] = remembered->try_emplace(placed.key);
      entry.kept = &known->second;
      entry.first = added;
    } else if (const auto [known, added] = firsts.try_emplace(placed.key, &entry); !added) {
      Entry& original = *known->second;
      if (original.kept == nullptr) {
        original.kept = &own_.emplace_back();
      }
      entry.kept = original.kept;
      entry.first = false;
    }
  }
}

}  // namespace stormcrest
