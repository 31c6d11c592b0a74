#pragma once

#include <chrono>
#include <string>

namespace stormcrest {

/// An instant in UTC.
using Time = std::chrono::sys_seconds;

/// For example "2007-12-03T14:50:00Z".
std::string to_iso8601(Time time);

}  // namespace stormcrest
