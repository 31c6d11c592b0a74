#include "core/calendar.hpp"

#include <fmt/core.h>

#include "core/constants.hpp"

namespace stormcrest {

namespace chrono = std::chrono;

std::optional<Time> to_time(const CivilTime& civil) {
  const auto within = [](int value, int low, int high) { return value >= low && value <= high; };
  const bool end_of_day = civil.hour == 24 && civil.minute == 0 && civil.second == 0;
  if (!within(civil.year, 0, 9999) || !within(civil.month, 1, 12) || !within(civil.day, 1, 31) ||
      !(within(civil.hour, 0, 23) || end_of_day) || !within(civil.minute, 0, 59) ||
      !within(civil.second, 0, 59)) {
    return std::nullopt;
  }
  const chrono::year_month_day date = chrono::year(civil.year) / civil.month / civil.day;
  if (!date.ok()) {
    return std::nullopt;
  }
  return chrono::sys_days(date) + chrono::hours(civil.hour) + chrono::minutes(civil.minute) +
         chrono::seconds(civil.second);
}

CivilTime to_civil(Time time) {
  const chrono::sys_days midnight = chrono::floor<chrono::days>(time);
  const chrono::year_month_day date(midnight);
  const int seconds = static_cast<int>((time - midnight).count());
  return {.year = static_cast<int>(date.year()),
          .month = static_cast<int>(static_cast<unsigned>(date.month())),
          .day = static_cast<int>(static_cast<unsigned>(date.day())),
          .hour = seconds / 3600,
          .minute = seconds / 60 % 60,
          .second = seconds % 60};
}

int full_year(int year) {
  if (year < 0 || year >= 100) {
    return year;
  }
  return year + (year >= 50 ? 1900 : 2000);
}

Time start_of_month(int year, int month) {
  return chrono::sys_days((chrono::year(year) / chrono::January + chrono::months(month - 1)) / 1);
}

double hours_between(Time earlier, Time later) {
  return static_cast<double>((later - earlier).count()) / seconds_per_hour;
}

double decimal_year(Time time) {
  const int year = to_civil(time).year;
  const Time start = start_of_month(year, 1);
  return year + hours_between(start, time) / hours_between(start, start_of_month(year + 1, 1));
}

std::string to_readable(Time time) {
  const CivilTime civil = to_civil(time);
  return fmt::format("{:04}-{:02}-{:02} {:02}:{:02}", civil.year, civil.month, civil.day,
                     civil.hour, civil.minute);
}

std::string to_iso8601(Time time) {
  const CivilTime civil = to_civil(time);
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", civil.year, civil.month, civil.day,
                     civil.hour, civil.minute, civil.second);
}

}  // namespace stormcrest
