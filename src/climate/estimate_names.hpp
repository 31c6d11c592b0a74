#pragma once

#include <array>
#include <string>
#include <string_view>

#include "stormcrest/climate/estimates.hpp"

namespace stormcrest {

/// As messages and the report call it.
inline std::string name_of(Estimate estimate) {
  constexpr std::array<std::string_view, 5> names{"ETS", "storm peaks", "storm peaks, predictive",
                                                  "annual GEV", "annual Gumbel"};
  return std::string(names.at(static_cast<std::size_t>(estimate)));
}

}  // namespace stormcrest
