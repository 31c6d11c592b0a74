#pragma once

#include <array>
#include <optional>
#include <string>

#include "stormcrest/core/time.hpp"

namespace stormcrest {

inline constexpr std::array<const char*, 12> month_names{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                                         "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};

/// A date and time of day as people write it; months and days count from 1.
struct CivilTime {
  int year = 1970;
  int month = 1;
  int day = 1;
  int hour = 0;
  int minute = 0;
  int second = 0;
};

/// Empty when no such instant exists. 24:00:00 is the end of the day.
std::optional<Time> to_time(const CivilTime& civil);
CivilTime to_civil(Time time);

/// A two-digit year as one from 1950 to 2049; any other is returned as it is.
int full_year(int year);

/// Midnight on the first of a month; a month outside 1 to 12 runs into a neighbouring year.
Time start_of_month(int year, int month);

double hours_between(Time earlier, Time later);

/// The year with its elapsed fraction, for time axes.
double decimal_year(Time time);

/// For example "2007-12-03 14:50".
std::string to_readable(Time time);

}  // namespace stormcrest
