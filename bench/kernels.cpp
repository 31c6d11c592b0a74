// Times library calls that no command makes alone, for speed.py. It prints one JSON object.
//
//   bench_kernels jacket CASE.toml   Morison loads in the case's group, from eight headings
//   bench_kernels stream             one stream-function wave with 24 terms
//   bench_kernels criteria FILE N    the criteria of a record in memory, on one core, from N draws
//   bench_kernels contour FILE       the 20-year contour of a record in memory

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>

#include <fmt/format.h>

#include "climate/design_route.hpp"
#include "stormcrest/stormcrest.hpp"
#include "study/conditions.hpp"
#include "study/criteria_table.hpp"

namespace stormcrest {
namespace {

double median_seconds(int repeats, const std::function<void()>& work) {
  std::vector<double> seconds(repeats);
  for (double& taken : seconds) {
    const auto start = std::chrono::steady_clock::now();
    work();
    taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  std::sort(seconds.begin(), seconds.end());
  return seconds[seconds.size() / 2];
}

void time_jacket(const char* case_file) {
  const Case input = read_case(case_file);
  std::vector<double> peaks;
  const double seconds = median_seconds(3, [&] {
    peaks.clear();
    for (int heading = 0; heading < 8; ++heading) {
      WaveGroupOptions options = input.waves;
      options.from_direction_deg = 45.0 * heading;
      const WaveGroup wave(
          {.height_m = input.design.height_m.value(), .tp_s = input.design.tp_s.value()},
          input.site.value(), options);
      const LoadPeaks found = morison_loads(input.structure, wave).total.peaks();
      peaks.insert(peaks.end(), {found.force_n(), found.moment_nm()});
    }
  });
  fmt::print("{{\"seconds\": {}, \"answer\": [{}]}}\n", seconds, fmt::join(peaks, ", "));
}

void time_stream() {
  RegularWaveShape shape;
  const double seconds = median_seconds(501, [&] {
    shape = RegularWave({.height_m = 18, .period_s = 12, .terms = 24}, {.depth_m = 40}).shape();
  });
  fmt::print("{{\"seconds\": {}, \"answer\": [{}, {}]}}\n", seconds, shape.length_m, shape.crest_m);
}

Results calibrated_study_of(const char* file) {
  Results results{.record = read_record({file})};
  results.input.extremes.design = Estimate::ets_calibrated;
  return results;
}

Extremes add_criteria(Results& results) {
  Extremes extremes = analyse_design_route(*results.record, results.input.extremes);
  results.criteria = criteria_of(results.input, extremes, results.warnings);
  return extremes;
}

void time_criteria(const char* file, int draws) {
  Results results = calibrated_study_of(file);
  results.input.extremes.draws = draws;
  results.input.extremes.return_periods_years = {1, 10, 50, 100};
  const ThreadLimit one_core(1);
  const double seconds = median_seconds(15, [&] { add_criteria(results); });
  fmt::print("{{\"seconds\": {}, \"answer\": [{}]}}\n", seconds,
             results.criteria->rows.back().hs_m.value());
}

void time_contour(const char* file) {
  Results results = calibrated_study_of(file);
  results.input.extremes.return_periods_years = {20};
  results.input.extremes.draws = 0;
  const double seconds = median_seconds(7, [&] { add_conditions(add_criteria(results), results); });
  fmt::print("{{\"seconds\": {}, \"answer\": [{}]}}\n", seconds,
             results.criteria->rows.back().hs_m.value());
}

}  // namespace
}  // namespace stormcrest

int main(int argc, char** argv) {
  try {
    if (argc == 3 && std::string_view(argv[1]) == "jacket") {
      stormcrest::time_jacket(argv[2]);
    } else if (argc == 2 && std::string_view(argv[1]) == "stream") {
      stormcrest::time_stream();
    } else if (argc == 4 && std::string_view(argv[1]) == "criteria") {
      stormcrest::time_criteria(argv[2], std::stoi(argv[3]));
    } else if (argc == 3 && std::string_view(argv[1]) == "contour") {
      stormcrest::time_contour(argv[2]);
    } else {
      std::fputs(
          "usage: bench_kernels jacket CASE.toml | stream | criteria FILE N | contour FILE\n",
          stderr);
      return 2;
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
  }
}
