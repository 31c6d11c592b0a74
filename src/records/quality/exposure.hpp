#pragma once

#include <algorithm>

#include "core/calendar.hpp"
#include "core/constants.hpp"
#include "stormcrest/records/record.hpp"

namespace stormcrest {

/// Of samples in time order, each with a `time`. It is 0 for fewer than two.
template <typename Samples>
double median_step_h(const Samples& samples) {
  if (samples.size() < 2) {
    return 0;
  }
  const auto step_to = [&](std::size_t i) { return samples[i].time - samples[i - 1].time; };
  // In most records one step makes up over half of them all, and then nothing needs sorting.
  const Time::duration likely = step_to(samples.size() / 2);
  std::size_t alike = 0;
  for (std::size_t i = 1; i < samples.size(); ++i) {
    alike += step_to(i) == likely ? 1 : 0;
  }
  if (2 * alike >= samples.size()) {
    return hours_between(Time(), Time(likely));
  }
  std::vector<Time::duration> steps(samples.size() - 1);
  for (std::size_t i = 1; i < samples.size(); ++i) {
    steps[i - 1] = step_to(i);
  }
  const auto middle = steps.begin() + std::ssize(steps) / 2;
  std::nth_element(steps.begin(), middle, steps.end());
  return hours_between(Time(), Time(*middle));
}

/// A longer step is a gap.
double gap_limit_h(double median_step_h);

/// Gives each sample its `exposure_h`, and returns their sum in years.
template <typename Item>
double set_exposures(std::vector<Item>& samples, double gap_limit_h) {
  double observed_h = 0;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const double step_h = i > 0 ? hours_between(samples[i - 1].time, samples[i].time) : 0;
    samples[i].exposure_h = step_h > gap_limit_h ? 0 : step_h / 2;
    if (i > 0) {
      samples[i - 1].exposure_h += samples[i].exposure_h;
      observed_h += samples[i - 1].exposure_h;
    }
  }
  return samples.empty() ? 0 : (observed_h + samples.back().exposure_h) / hours_per_year;
}

/// Sets the exposures, gaps, coverage and statistics of a record from its ordered samples.
void weigh_by_exposure(Record& record);

}  // namespace stormcrest
