#pragma once

#include <string>
#include <vector>

#include "stormcrest/loads/structure.hpp"
#include "stormcrest/waves/kinematics.hpp"

/// Forces are horizontal, along the wave's travel. Moments are those of the horizontal load about
/// the bed; the pressure on top of a submerged member is left out. Members do not shield each
/// other. Each method throws InputError for an invalid member, but computes outside its own range:
/// check_ranges says where that is.
namespace stormcrest {

struct LoadPeaks {
  double force_max_n = 0;
  double force_min_n = 0;
  double moment_max_nm = 0;
  double moment_min_nm = 0;

  /// The governing absolute values; the negative peak is often the larger.
  double force_n() const;
  double moment_nm() const;
};

/// Loads at the instants of a LoadHistory.
struct LoadSeries {
  std::vector<double> force_n;
  std::vector<double> moment_nm;

  LoadPeaks peaks() const;
};

struct GroupLoads {
  std::string name;
  LoadSeries loads;
};

struct LoadHistory {
  std::vector<double> times_s;
  LoadSeries total;
  std::vector<GroupLoads> groups;  ///< In the order of their first members.
};

struct LoadOptions {
  /// Divides the steps along members and in time, to check convergence. 1 is within 0.2%.
  int refinement = 1;
};

/// Morison's equation, inertia plus drag, on the flow normal to each member.
LoadHistory morison_loads(const Structure& structure, const Kinematics& wave,
                          const LoadOptions& options = {});

/// Boccotti's diffraction method: the Froude-Krylov force times boccotti_coefficient.
LoadHistory boccotti_loads(const Structure& structure, const Kinematics& wave,
                           const LoadOptions& options = {});

/// Cdo for the wavenumber at the peak period times the radius. Meaningful up to kR = 1.5.
double boccotti_coefficient(double kr);

}  // namespace stormcrest
