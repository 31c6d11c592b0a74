#pragma once

#include <optional>
#include <string>

#include "stormcrest/loads/ranges.hpp"

/// Numbers and names as the report prints them.
namespace stormcrest {

/// A dash if there is no value.
std::string fixed(std::optional<double> value, int decimals);

/// At least this many significant digits, and never an exponent.
std::string significant(std::optional<double> value, int digits);

std::string percent(double fraction);

std::string name_of(LoadMethod method);

/// A unit for loads that keeps their numbers readable.
struct LoadUnit {
  std::string symbol;
  double size = 1;

  /// Every load in one unit gets the same decimals.
  int decimals = 0;
  std::string print(std::optional<double> value) const;
};

/// The unit for loads up to `largest`, with the base symbol "N" or "N m".
LoadUnit unit_for(double largest, std::string_view base);

}  // namespace stormcrest
