#include "core/calendar.hpp"
#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "support/checks.hpp"

namespace stormcrest::test {

TEST_CASE("a number is read only if the whole text is one") {
  CHECK(parse_number("04.50") == 4.5);
  CHECK(parse_number("+1.6") == 1.6);
  for (const char* text : {"", "4.5m", "4,5", "nan", "inf", "+-1", "1e999"}) {
    CHECK_FALSE(parse_number(text));
  }
}

TEST_CASE("thousands are grouped and zero has no sign") {
  CHECK(with_thousands(-1234567.891, 1) == "-1,234,567.9");
  CHECK(with_thousands(999.96, 1) == "1,000.0");
  CHECK(with_thousands(-0.004, 2) == "0.00");
}

TEST_CASE("dates follow the calendar") {
  CHECK(to_time({.year = 2001, .month = 9, .day = 9, .hour = 1, .minute = 46, .second = 40}) ==
        Time(std::chrono::seconds(1'000'000'000)));
  CHECK(to_iso8601(Time(std::chrono::seconds(-1))) == "1969-12-31T23:59:59Z");
  CHECK(to_time({.year = 2000, .month = 2, .day = 29}));
  CHECK_FALSE(to_time({.year = 1900, .month = 2, .day = 29}));
  CHECK(to_time({.year = 2000, .month = 12, .day = 31, .hour = 24}) == start_of_month(2000, 13));
}

TEST_CASE("of several failures in parallel the first in order is reported") {
  CHECK(input_error_of([] {
          parallel_for(1000, [](std::size_t index) {
            if (index >= 499) {
              reject("task {}", index);
            }
          });
        }) == "task 499");
}

}  // namespace stormcrest::test
