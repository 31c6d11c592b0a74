#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "stormcrest/core/time.hpp"

namespace cctz {
class time_zone;
}

namespace stormcrest {

class TimeZone {
 public:
  /// UTC.
  TimeZone() = default;

  /// From "UTC", "+10:00", "GMT-3", an unambiguous abbreviation or a name such as "Europe/Rome".
  static std::optional<TimeZone> named(std::string_view name);

  /// The first zone among the words of a label, such as "Date/Time (AEST)".
  static std::optional<TimeZone> mentioned_in(std::string_view label);

  /// The instant at which this zone's clocks showed a reading.
  Time to_utc(Time reading) const;

  const std::string& name() const { return name_; }

 private:
  std::string name_ = "UTC";
  std::chrono::minutes offset_{0};
  std::shared_ptr<const cctz::time_zone> rules_;  ///< For a zone with summer time.
};

/// The zone that a setting names. Throws InputError if it is unknown.
TimeZone zone_from_setting(std::string_view name);

}  // namespace stormcrest
