#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "core/math/signal_sums.hpp"
#include "loads/current.hpp"
#include "loads/structure/segments.hpp"
#include "stormcrest/loads/loads.hpp"
#include "waves/flow_rows.hpp"

namespace stormcrest {

/// The flow normal to one segment at its stations, with the current. Each quantity is a padded row
/// against time.
struct SegmentFlow {
  static constexpr std::size_t rows_per_station = 5;

  const Segment& segment;
  const std::vector<Station>& stations;
  FlowAxes normals;  ///< Of unit length, and at right angles to the axis and to each other.
  const Signals& rows;

  const double* wetted_top_m(std::size_t station) const { return rows[rows_per_station * station]; }
  const double* velocity_m_s(std::size_t station, std::size_t normal) const {
    return rows[rows_per_station * station + 1 + normal];
  }
  const double* acceleration_m_s2(std::size_t station, std::size_t normal) const {
    return rows[rows_per_station * station + 3 + normal];
  }

  /// The highest speed normal to the axis at a station while it is wet; empty if it never is.
  std::optional<double> peak_speed_m_s(std::size_t station) const;
};

struct FlowRequest {
  std::span<const Segment> segments{};
  std::span<const double> times_s{};
  /// Whether to take a segment's flow as the mean over its section; if empty, none is.
  std::function<bool(const Segment&)> averaged{};
};

/// A wave that is prepared for the stations of some segments.
class SegmentFlows {
 public:
  /// What the arguments refer to must outlive the object.
  SegmentFlows(const FlowRequest& request, const Kinematics& wave, const LoadOptions& options);

  FlowSymmetry symmetry() const {
    return source_ ? source_->traits().symmetry : FlowSymmetry::none;
  }
  const CurrentInRows& current() const { return current_; }

  /// Visits each segment that the wave can reach, or those of them whose index is chosen. Members
  /// are visited in parallel, and the segments of one member in turn.
  void visit(const std::function<void(const SegmentFlow&)>& visitor,
             const std::function<bool(std::size_t)>& chosen = {}) const;

 private:
  void add_probes(std::size_t segment, std::vector<Probe>& probes) const;
  void visit_batch(std::span<const std::size_t> segments,
                   const std::function<void(const SegmentFlow&)>& visitor) const;

  FlowRequest request_;
  CurrentInRows current_;
  std::vector<std::vector<Station>> stations_;  ///< Of each segment.
  std::unique_ptr<FlowSource> source_;          ///< Null if none has any.
};

/// The wave's instants for the structure, refined as the options ask. Checks both of them.
std::vector<double> load_times_s(const Structure& structure, const Kinematics& wave,
                                 const LoadOptions& options);

}  // namespace stormcrest
