#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "stormcrest/core/site.hpp"

namespace stormcrest {

/// Where Morison's cm and cd come from when they are not given as numbers.
enum class CoefficientRule {
  sarpkaya,    ///< 1.85 and 0.62, Sarpkaya and Isaacson's for Re/KC above 1e4.
  api_smooth,  ///< 1.6 and 0.65.
  api_rough,   ///< 1.2 and 1.05.
  api,         ///< Rough where there is marine growth, smooth elsewhere.
  reynolds,    ///< The Coastal Engineering Manual's, from the highest Re at each point.
};

/// A straight cylinder or cone at any inclination. What is below the bed takes no load.
///
/// Each coefficient is the first that is set of: the member's number, its rule, its zone's number,
/// that zone's rule, and the structure's rule.
struct Member {
  std::string name{};
  std::string group{};  ///< Loads are summed by group; if empty, the member's name is used.
  Vector3 from_m{};
  Vector3 to_m{};
  double diameter_from_m = 0;  ///< Without marine growth.
  double diameter_to_m = 0;
  std::optional<double> cm{};
  std::optional<double> cd{};
  std::optional<CoefficientRule> coefficients{};
  /// Morison's equation takes the flow's mean over the section. For a vertical member only.
  bool section_average = false;
  double factor = 1;  ///< Multiplies the member's load, as for anodes or shielding.
};

/// What applies to every member between two elevations. Zones may overlap only if one sets the
/// growth and the other the coefficients.
struct Zone {
  double bottom_m = -std::numeric_limits<double>::infinity();
  double top_m = std::numeric_limits<double>::infinity();
  std::optional<double> marine_growth_m{};  ///< A thickness, so it adds twice this to a diameter.
  std::optional<double> cm{};
  std::optional<double> cd{};
  std::optional<CoefficientRule> coefficients{};
};

struct Structure {
  std::vector<Member> members;
  std::vector<Zone> zones{};
  CoefficientRule coefficients = CoefficientRule::sarpkaya;
};

}  // namespace stormcrest
