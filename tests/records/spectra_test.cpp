#include <fmt/core.h>

#include "support/reading.hpp"

// Every file in these tests is synthetic.
namespace stormcrest::test {
namespace {

/// Pierson and Moskowitz's spectrum with Hs = 4 m and Tp = 10 s, for which Tz = 0.7104 Tp.
std::string pierson_moskowitz(int hour, double step_hz) {
  std::string header = "YYYY MM DD hh";
  std::string row = fmt::format("2004 09 30 {:02}", hour);
  for (int i = 1; i * step_hz < 2; ++i) {
    const double f = i * step_hz;
    header += fmt::format(" {:.4f}", f);
    row +=
        fmt::format(" {:.7f}", 5 * 1e-4 / std::pow(f, 5) * std::exp(-1.25 * std::pow(0.1 / f, 4)));
  }
  return header + "\n" + row + "\n";
}

const std::string header = "#YY MM DD hh mm .0500 .1000 .1500\n";
const std::string density = header +
                            "2019 02 06 00 40 0.00 5.00 0.00\n2019 02 06 01 40 0.00 0.00 5.00\n"
                            "2019 02 06 02 40 999.00 5.00 0.00\n2019 02 06 03 40 0.00 5.00 0.00\n";
const std::string angles = header + "2019 02 06 00 40 10 99 30\n2019 02 06 01 40 10 20 999\n";

}  // namespace

TEST_CASE("a spectrum gives its closed-form height and periods on any grid") {
  const Record record = read_content(pierson_moskowitz(1, 0.01) + pierson_moskowitz(2, 0.005));
  REQUIRE(record.samples.size() == 2);
  for (const Sample& sample : record.samples) {
    CHECK(sample.hs_m == within_percent(4, 0.1));
    CHECK(*sample.peak_period_s == Approx(10));
    CHECK(*sample.mean_period_s == within_percent(7.104, 0.3));
  }
}

TEST_CASE("directional files add the direction at the peak and never a height") {
  const Scratch folder;
  folder.write("41010w2019.txt", density);
  for (const char* name : {"41010d2019.txt", "41010i2019.txt", "41010j2019.txt", "renamed.txt"}) {
    folder.write(name, name[5] == 'd' ? angles : header + "2019 02 06 00 40 50 60 70\n");
  }
  const Record record = read_record({folder.path()});
  REQUIRE_THAT(heights(record), Catch::Approx(std::vector{2.0, 2.0, 2.0}));
  CHECK(record.quality.rows.missing == 1);
  CHECK(record.samples[0].from_direction_deg == 99.0F);
  CHECK_FALSE(record.samples[1].from_direction_deg);
  CHECK_FALSE(record.samples[2].from_direction_deg);
  CHECK_THAT(read_error(angles), Contains("no wave data"));
}

TEST_CASE("realtime spectra carry their own frequencies") {
  const Record record = read_content(
      "#YY MM DD hh mm Sep_Freq < spec_1 (freq_1) spec_2 (freq_2) ... >\n"
      "2022 06 05 12 50 0.250 0.0 (0.05) 5.0 (0.10) 0.0 (0.15) 0.0 (0.20)\n"
      "2022 06 05 11 50 9.999 0.0 (0.10) 10.0 (0.20) 0.0 (0.30) 0.0 (0.40)\n"
      "2022 06 05 10 50 9.999 0.0 (0.10) 10.0 (0.20) 0.0 (0.30)");
  REQUIRE(record.samples.size() == 2);
  CHECK(record.samples[0].hs_m == Approx(4));
  CHECK(record.samples[1].hs_m == Approx(2));
  CHECK(record.quality.rows.unreadable == 1);
}

}  // namespace stormcrest::test
