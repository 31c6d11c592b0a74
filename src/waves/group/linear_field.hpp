#pragma once

#include <span>
#include <vector>

#include "stormcrest/waves/kinematics.hpp"
#include "stormcrest/waves/wave_group.hpp"
#include "waves/group/spreading.hpp"

namespace stormcrest {

/// At a depth, short waves are left out once they have decayed by exp(-20), or 2e-9, more than the
/// longest wave has.
inline constexpr double negligible_decay_exponent = -20;

/// One frequency of a linear sea; at the focus its elevation is Re[amplitude exp(-i omega t)].
struct Harmonic {
  double omega = 0;
  double wavenumber = 0;
  Complex amplitude_m{};
  Spreading spreading{};
};

/// A sum of linear waves about one mean direction.
struct LinearField {
  std::vector<Harmonic> harmonics{};  ///< By rising frequency.
  double depth_m = 0;
  Vector3 travel{};
  Vector3 focus_m{};
  Stretching stretching = Stretching::constant;

  /// A point's distances from the focus: x along the travel and y to its left.
  Vector3 from_focus(const Vector3& position_m) const;
};

/// The group in bands whose sum repeats after a number of peak periods.
LinearField field_of(const WaveGroup& group, int repeat_periods);

/// The number that keeps the repeats away from all within reach of the focus, up to a time.
int repeat_periods_for(const WaveGroup& group, double reach_m, double latest_s);

/// The group in bands that are fine enough for these probes and instants, which it checks.
LinearField field_around(const WaveGroup& group, std::span<const Probe> probes,
                         std::span<const double> times_s);

/// Of the farthest probe.
double reach_from_focus(const LinearField& field, std::span<const Probe> probes);

FlowTable linear_flow(const LinearField& field, std::span<const Probe> probes,
                      std::span<const double> times_s);

/// The dynamic pressure, in the order of Kinematics::pressure_pa. It is not stretched: a
/// probe above still water takes the value there.
std::vector<double> linear_pressure_pa(const LinearField& field, const Site& site,
                                       std::span<const Probe> probes,
                                       std::span<const double> times_s);

}  // namespace stormcrest
