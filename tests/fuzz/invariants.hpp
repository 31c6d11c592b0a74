#pragma once

#include <cstdlib>

#include "records/limits.hpp"
#include "records/merge.hpp"
#include "target.hpp"

namespace stormcrest::test {

inline void expect(bool condition) {
  if (!condition) {
    std::abort();
  }
}

/// Whatever a parser accepts must merge into a sound record whose rows add up.
inline void check_series(FileSeries series) {
  const Record record = merge_series({std::move(series)}, {});
  const RowCounts& rows = record.quality.rows;
  expect(rows.read == record.samples.size() + rows.missing + rows.zeros + rows.unreadable +
                          rows.duplicates + rows.conflicts + rows.excluded + rows.flagged +
                          rows.impossible + rows.spikes);
  expect(record.observed_years > 0 && record.mean_hs_m >= 0);
  Time previous = Time::min();
  for (const Sample& sample : record.samples) {
    expect(sample.time > previous && sample.hs_m > 0 && sample.hs_m <= highest_possible_hs_m);
    previous = sample.time;
  }
}

}  // namespace stormcrest::test
