#include <array>

#include "stormcrest/study/study.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"

namespace stormcrest::test {
namespace {

constexpr double tonne_n = 9810;

struct Tonnes {
  double largest = 0;
  double smallest = 0;
};

/// For the base, the columns and the whole platform.
using MethodTonnes = std::array<Tonnes, 3>;

void check_forces(const MethodLoads* loads, const MethodTonnes& expected) {
  const std::array<LoadPeaks, 3> peaks{loads->groups.at(0).peaks, loads->groups.at(1).peaks,
                                       loads->total.peaks};
  for (std::size_t i = 0; i < peaks.size(); ++i) {
    CHECK(peaks[i].force_max_n / tonne_n == within_percent(expected[i].largest, 1));
    CHECK(peaks[i].force_min_n / tonne_n == within_percent(expected[i].smallest, 1));
  }
}

}  // namespace

TEST_CASE("the fitted platform at Ortona takes the independently calculated loads") {
  const Results results = run_study(read_case(project_file("data/ortona.toml")));
  const LoadResults& loads = *results.loads;
  check_forces(loads.method(LoadMethod::boccotti),
               {{{8071, -8676}, {1411, -1688}, {9400, -10364}}});
  check_forces(loads.method(LoadMethod::morison),
               {{{12753, -13709}, {1511, -1790}, {14164, -15497}}});
  CHECK(loads.ranges.members[0].boccotti_coefficient == within_percent(1.171, 1));
  CHECK(loads.ranges.members[1].boccotti_coefficient == within_percent(1.747, 1));
  CHECK(loads.method(LoadMethod::barbaro)->groups[0].peaks.force_max_n / tonne_n ==
        within_percent(18153, 1));
  CHECK_THAT(warning(results.warnings, "morison_out_of_range"), Contains("\"base\""));
  CHECK_THAT(warning(results.warnings, "boccotti_kc_out_of_range"), Contains("\"column 1\""));
}

TEST_CASE("the fitted platform in the Gulf of Alaska takes the independently calculated loads") {
  const Results results = run_study(read_case(project_file("data/gulf-of-alaska.toml")));
  const LoadResults& loads = *results.loads;
  check_forces(loads.method(LoadMethod::boccotti),
               {{{31164, -34831}, {2144, -2591}, {33245, -37422}}});
  check_forces(loads.method(LoadMethod::morison),
               {{{37736, -42167}, {2343, -2747}, {39936, -44906}}});
  CHECK(loads.ranges.members[0].boccotti_coefficient == within_percent(1.528, 1));
  CHECK(loads.ranges.members[1].boccotti_coefficient == within_percent(1.749, 1));
  CHECK(loads.method(LoadMethod::barbaro)->groups[0].peaks.force_max_n / tonne_n ==
        within_percent(52098, 1));
}

}  // namespace stormcrest::test
