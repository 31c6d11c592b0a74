#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "stormcrest/climate/estimates.hpp"

namespace stormcrest {

/// The storms that peak in one direction sector, month or season. The rates of a full set add up to
/// that of the design route, so no value is above the all-year one.
struct Subset {
  std::string name{};
  std::size_t peaks = 0;
  std::optional<double> highest_hs_m{};
  std::vector<ReturnValue> return_values{};  ///< Empty if there is too little data.
};

}  // namespace stormcrest
