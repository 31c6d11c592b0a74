#include "climate/routes/prepared_record.hpp"

#include <algorithm>

#include "climate/tails/annual_maxima.hpp"
#include "climate/tails/local_peaks.hpp"
#include "core/require.hpp"

namespace stormcrest {
namespace {

/// Enough to average over short and long storms, even in a short record.
constexpr double fewest_histories = 20;

HighValues stormy_hs(const Record& record) {
  HighValues series{.floor = record.storm_threshold_m, .unit = "m"};
  for (std::size_t i = 0; i < record.samples.size(); ++i) {
    if (const Sample& sample = record.samples[i]; sample.hs_m > series.floor) {
      series.observations.push_back({.index = i, .time = sample.time, .value = sample.hs_m});
    }
  }
  return series;
}

std::vector<StormShape> strongest_histories(const Record& record, const PeakFinder& peaks,
                                            const Weighting& weighting) {
  const std::vector<Sample>& samples = record.samples;
  const double wanted = std::max(record.observed_years, fewest_histories);
  std::vector<StormShape> shapes;
  for (const Cluster& cluster : peaks.clusters(peaks.threshold_for(wanted, weighting), weighting)) {
    // The flanks below the threshold belong to the storm too.
    std::size_t first = cluster.first.index;
    while (first > 0 && samples[first - 1].time >= cluster.first.time - peaks.separation() / 2) {
      --first;
    }
    std::size_t end = cluster.last.index + 1;
    while (end < samples.size() &&
           samples[end].time <= cluster.last.time + peaks.separation() / 2) {
      ++end;
    }
    if (samples[cluster.peak.index].exposure_h > 0) {
      shapes.push_back(shape_of_history(std::span(samples).subspan(first, end - first)));
    }
  }
  if (shapes.empty()) {
    reject("no storm of the record has a history");
  }
  return shapes;
}

}  // namespace

PreparedRecord::PreparedRecord(const Record& record, const ExtremesOptions& options,
                               Triangles triangles)
    : record_(record),
      options_(options),
      ets_(record, options.fit, triangles),
      peaks_(stormy_hs(record), ets_.grid(), options.separation_h),
      local_peaks_(stormcrest::local_peaks(record.samples, &Sample::hs_m, peaks_.separation())),
      monthly_maxima_m_(monthly_maxima(record, ets_.grid())) {
  ets_.refit(grid().weigh_all());  // Its error is the clearest for a record with too few storms.
}

const std::shared_ptr<const RealStorms>& PreparedRecord::real_storms() const {
  const std::scoped_lock lock(histories_mutex_);
  if (!real_storms_) {
    real_storms_ = std::make_shared<const RealStorms>(
        strongest_histories(record_, peaks_, grid().weigh_all()), options_.fit.height_law);
  }
  return real_storms_;
}

}  // namespace stormcrest
