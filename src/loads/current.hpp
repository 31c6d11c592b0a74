#pragma once

#include <span>

#include "stormcrest/loads/loads.hpp"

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

}  // namespace stormcrest
