#pragma once

#include <string>
#include <vector>

#include "stormcrest/core/site.hpp"

namespace stormcrest {

/// A straight, vertical cylinder or cone. It may be submerged or pierce the surface.
struct Member {
  std::string name{};
  std::string group{};  ///< Loads are summed by group; if empty, the member's name is used.
  Vector3 from_m{};
  Vector3 to_m{};
  double diameter_from_m = 0;
  double diameter_to_m = 0;
  double cm = 1.85;  ///< The defaults are Sarpkaya and Isaacson's for Re/KC above 1e4.
  double cd = 0.62;
  bool section_average = false;  ///< Morison's equation takes the flow's mean over the section.
};

struct Structure {
  std::vector<Member> members;
};

}  // namespace stormcrest
