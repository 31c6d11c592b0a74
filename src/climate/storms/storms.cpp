// Boccotti's definition of a sea storm, from Wave Mechanics for Ocean Engineering (2000): a run of
// sea states in which Hs exceeds 1.5 times its mean, and does not fall below that for more than
// 12 hours. The record holds that threshold.

#include "stormcrest/climate/storms.hpp"

#include "climate/storms/storm_runs.hpp"
#include "core/calendar.hpp"
#include "core/parallel.hpp"

namespace stormcrest {
namespace {

constexpr double longest_lull_h = 12;

}  // namespace

std::vector<Storm> storm_runs(const Record& record) {
  const double threshold_m = record.storm_threshold_m;
  std::vector<Storm> storms;
  for (std::size_t i = 0; i < record.samples.size(); ++i) {
    const Sample& sample = record.samples[i];
    if (sample.hs_m <= threshold_m) {
      continue;
    }
    if (storms.empty() || hours_between(storms.back().end, sample.time) > longest_lull_h) {
      storms.push_back({.start = sample.time, .first_sample = i});
    }
    Storm& storm = storms.back();
    storm.end = sample.time;
    storm.last_sample = i;
    if (sample.hs_m > storm.triangle.height_m) {
      storm.triangle.height_m = sample.hs_m;
      storm.peak = sample.time;
    }
  }
  return storms;
}

EquivalentTriangle triangle_of(const Record& record, const Storm& storm, HeightLaw law) {
  std::vector<Sample> history;
  history.reserve(storm.last_sample + 1 - storm.first_sample);
  for (std::size_t i = storm.first_sample; i <= storm.last_sample; ++i) {
    if (record.samples[i].hs_m > record.storm_threshold_m) {
      history.push_back(record.samples[i]);
    }
  }
  return equivalent_triangle(history, law);
}

std::vector<Storm> find_storms(const Record& record, HeightLaw law) {
  std::vector<Storm> storms = storm_runs(record);
  parallel_for(storms.size(),
               [&](std::size_t i) { storms[i].triangle = triangle_of(record, storms[i], law); });
  return storms;
}

}  // namespace stormcrest
