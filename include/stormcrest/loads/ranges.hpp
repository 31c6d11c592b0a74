#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stormcrest/core/diagnostics.hpp"
#include "stormcrest/loads/structure.hpp"
#include "stormcrest/waves/kinematics.hpp"

namespace stormcrest {

enum class LoadMethod { morison, boccotti, barbaro };

/// The flow regime of a member: the largest value of each number along its wetted length.
struct MemberRange {
  std::string name;
  std::string group;
  double diameter_over_wavelength = 0;  ///< With the highest wave's length.
  double keulegan_carpenter = 0;
  double reynolds = 0;
  double kr = 0;  ///< With the wavenumber at the peak period.
  double boccotti_coefficient = 0;
  std::vector<LoadMethod> in_range;
  std::optional<LoadMethod> suited;  ///< The one to believe; empty if none is in range.
};

struct RangeCheck {
  double wavelength_m = 0;  ///< Of the highest wave, by linear theory.
  double breaking_height_m = 0;
  std::vector<MemberRange> members;
  Warnings warnings;
};

/// Morison and Barbaro need D/L < 0.05; Boccotti needs KC < 6 and kR <= 1.5.
RangeCheck check_ranges(const Structure& structure, const Kinematics& wave);

}  // namespace stormcrest
