#pragma once

#include <optional>
#include <vector>

#include "stormcrest/waves/regular_wave.hpp"

/// Morison's coefficients from the load measured on a vertical pile in a regular wave, after Zan,
/// Lin and Gou (2022). The pile runs from the bed through the surface. Loads and velocities are
/// positive along the wave's travel, and moments are about the bed.
namespace stormcrest {

enum class MeasuredQuantity { force, moment };

struct MeasuredLoad {
  MeasuredQuantity quantity = MeasuredQuantity::force;
  std::vector<double> times_s{};  ///< Rising.
  std::vector<double> values{};   ///< N or N m.
  /// The surface at the pile at those times, which gives the wave's phase. Or else:
  std::vector<double> elevation_m{};
  std::optional<double> crest_time_s{};
};

struct VelocityProfile {
  double time_s = 0;  ///< On the load's clock.
  double elevation_m = 0;
  std::vector<double> velocities_m_s{};  ///< Horizontal, at each level; NaN where there is none.
};

/// The flow at the pile's place without the pile. Values above the surface are ignored.
struct VelocityField {
  std::vector<double> levels_m{};  ///< Rising, like the profiles' times.
  std::vector<VelocityProfile> profiles{};
};

struct Spread {
  double value = 0;
  std::optional<double> deviation{};  ///< The standard deviation of several estimates.
};

struct CoefficientFit {
  Spread cd{};
  Spread cm{};
  double explained_variance = 0;  ///< The part of the load's mean square that the fit gives.
  double peak_shortfall = 0;      ///< Of the fitted peak under the measured one, as a part of it.
};

/// Means over all cycles at one phase, which is 0 at the crest and rises with time.
struct PhaseMean {
  double phase_deg = 0;
  double measured = 0;
  double four_phase_residual = 0;  ///< Measured less fitted, like the next.
  double least_squares_residual = 0;
};

struct Calibration {
  MeasuredQuantity quantity = MeasuredQuantity::force;
  int cycles = 0;
  /// cd where the inertia load is zero and cm where the drag is; the spread is over all such
  /// instants.
  CoefficientFit four_phase{};
  double cd_at_crest = 0;
  double cm_falling = 0;
  double cd_at_trough = 0;
  double cm_rising = 0;
  CoefficientFit least_squares{};  ///< Of all samples; the spread is that of fits to single cycles.
  /// The change in that fit if the load were recorded a degree later than the wave.
  double cd_per_degree = 0;
  double cm_per_degree = 0;
  std::vector<PhaseMean> by_phase{};
  Warnings warnings{};
};

/// With a theory's kinematics: Airy's up to still water, as Morison had them. Like the next, it
/// throws InputError for a series that is too short or too coarse.
Calibration calibrate(const MeasuredLoad& load, double diameter_m, const RegularWave& wave);

/// With a measured or computed flow, integrated up to the moving surface. Its own elevation gives
/// the phase.
Calibration calibrate(const MeasuredLoad& load, double diameter_m, const VelocityField& field,
                      double period_s, const Site& site);

}  // namespace stormcrest
