#include "stormcrest/records/read.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"

namespace stormcrest::test {

TEST_CASE("real files hold the independently counted samples", "[real]") {
  const auto data = real_records();
  if (!data) {
    return;
  }
  struct Counted {
    std::string path;
    std::size_t samples = 0;
    double largest_m = 0;
  };
  for (const Counted& expected : std::vector<Counted>{
           {"ndbc/46001", 382484, 14.80},
           {"ndbc/46025", 355458, 8.00},
           {"ndbc/46029", 232343, 13.75},
           {"ndbc/realtime/44013.txt", 1717, 3.0},
           {"ndbc/misc/46097h201908qc.txt", 744, 3.31},
       }) {
    INFO(expected.path);
    const Record record = read_record({*data / expected.path});
    CHECK(record.samples.size() == expected.samples);
    CHECK(record.max_hs_m == Approx(expected.largest_m));
    CHECK(record.quality.rows.unreadable == 0);
  }
}

TEST_CASE("a real weather station is said to have no wave data", "[real]") {
  if (const auto data = real_records()) {
    CHECK_THAT(input_error_of([&] { read_record({*data / "ndbc/misc/desw1h1990.txt.gz"}); }),
               Contains("desw1h1990") && Contains("no wave data"));
  }
}

}  // namespace stormcrest::test
