#pragma once

namespace stormcrest {

inline constexpr double gravity = 9.81;  ///< m/s²
inline constexpr double seconds_per_hour = 3600.0;
inline constexpr double hours_per_year = 365.25 * 24.0;

}  // namespace stormcrest
