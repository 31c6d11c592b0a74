#pragma once

#include <span>

#include "stormcrest/loads/loads.hpp"
#include "waves/flow_rows.hpp"

namespace stormcrest {

/// Throws InputError for options that no method can take.
void require_valid(const LoadOptions& options);

/// The speed before blockage at a level under a still surface.
double current_speed_m_s(const Current& current, double z_m);

/// The uniform current along the travel that shifts a wave's period as the profile does, by the
/// weighting of Kirby and Chen (1989).
double doppler_current_m_s(const Current& current, const WaveDescription& wave);

/// Applies the kinematics factor to a wave's flow, and puts the options' current in it.
void add_current(const LoadOptions& options, const WaveDescription& wave,
                 std::span<const Probe> probes, std::size_t instants, FlowTable& flows);

/// The same for a flow in rows.
class CurrentInRows {
 public:
  /// The options must outlive the object.
  CurrentInRows(const LoadOptions& options, const WaveDescription& wave);

  /// Of the profile, times its blockage; zero if there is none.
  Vector3 direction() const { return options_.current.profile.empty() ? Vector3() : direction_; }

  /// The wave's flow along these axes is the scaled flow along the given ones.
  FlowAxes scaled(const FlowAxes& axes) const;

  /// To the velocities that were read along the scaled axes, at a level.
  void add(double z_m, const FlowAxes& axes, const FlowRows& rows, std::size_t instants) const;

 private:
  const LoadOptions& options_;
  double depth_m_;
  Vector3 direction_;   ///< Of the profile, times its blockage.
  Vector3 correction_;  ///< For the wave's own current.
};

}  // namespace stormcrest
