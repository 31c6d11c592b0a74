#pragma once

#include <optional>
#include <vector>

#include "stormcrest/waves/regular_wave.hpp"
#include "stormcrest/waves/wave_group.hpp"

/// The dynamic response of a uniform circular pier that is fixed at the bed, with its mass up to
/// still water. Morison's load takes no account of the pier's own motion.
namespace stormcrest {

struct Pier {
  double diameter_m = 0;
  std::optional<double> wall_m{};  ///< The thickness of a flooded tube; solid if empty.
  double modulus_pa = 0;
  double density_kg_m3 = 0;
  double top_mass_kg = 0;  ///< At still water.
  double damping = 0.05;   ///< A part of critical, in every mode.
  double cm = 2;           ///< Like cd, a usual value for a rough pier, taken without a warning.
  double cd = 1;
  double marine_growth_m = 0;  ///< A thickness. It adds load, and mass as if it were water.
};

/// 5000 sqrt(fck) MPa, for a characteristic strength in MPa.
double concrete_modulus_pa(double grade_mpa);

/// The peaks of an oscillator with the pier's lumped mass and one natural period.
struct SpectrumPoint {
  double period_s = 0;
  double displacement_m = 0;
  double pseudo_acceleration_m_s2 = 0;  ///< The spring's force over the mass: the one to design to.
  double relative_acceleration_m_s2 = 0;
};

struct CorrectionPoint {
  double depth_m = 0;
  double diameter_m = 0;
  std::optional<double> factor{};  ///< Empty where the wave would break.
};

/// Largest absolute values.
struct BaseLoads {
  double shear_n = 0;
  double moment_nm = 0;
};

struct PierResponse {
  double mass_kg = 0;  ///< Half of the pier's own and added mass, and the top mass.
  double stiffness_n_m = 0;
  double equivalent_force_n = 0;  ///< The peak of the top force that deflects it as the wave does.
  /// The wave's peak moment over that of the equivalent force.
  double correction_factor = 0;
  SpectrumPoint own{};  ///< At the lumped pier's natural period.
  BaseLoads
      by_spectrum{};  ///< The factor times the mass times the pseudo-acceleration, at the top.
  BaseLoads if_rigid{};

  double beam_period_s = 0;  ///< Of the first mode of a beam of many elements.
  double beam_displacement_m = 0;
  BaseLoads by_beam{};

  std::vector<SpectrumPoint> spectrum{};
  std::vector<CorrectionPoint>
      corrections{};  ///< For other depths and diameters, in the same wave.
  Warnings warnings{};
};

/// From rest under the crest, until the motion is steady. Like the next, it throws InputError for
/// an impossible pier.
PierResponse pier_response(const Pier& pier, const RegularWave& wave);

/// From rest, long before the group arrives. The pier stands at the origin.
PierResponse pier_response(const Pier& pier, const WaveGroup& wave);

}  // namespace stormcrest
