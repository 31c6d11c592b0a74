#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "stormcrest/core/time.hpp"

namespace stormcrest {

/// What became of the rows. With the record's samples, the others add up to `read`.
struct RowCounts {
  std::size_t read = 0;
  std::size_t missing = 0;     ///< No wave height given.
  std::size_t zeros = 0;       ///< Hs of exactly zero, which is an outage.
  std::size_t unreadable = 0;  ///< Cut short, or not a date and numbers.
  std::size_t duplicates = 0;  ///< A time and height seen before.
  std::size_t conflicts = 0;   ///< A time seen before, with another height.
  std::size_t superseded = 0;  ///< Covered by a better source, such as quality-controlled rows.
  std::size_t excluded = 0;    ///< Outside the chosen dates or station.
  std::size_t flagged = 0;     ///< Marked bad by the provider.
  std::size_t impossible = 0;  ///< Hs above 25 m.
  std::size_t spikes = 0;
};

/// The stretch between two successive samples that are too far apart to be joined.
struct Gap {
  Time from{};
  Time to{};
};

/// Observed time as a fraction of the calendar's.
struct YearCoverage {
  int year = 0;
  double fraction = 0;
  std::array<double, 12> months{};
};

/// The start of a run of calendar months with the same median step.
struct SamplingStep {
  Time from{};
  double step_h = 0;
};

enum class RemovalReason { flagged, impossible, spike };

struct Removal {
  Time time{};
  double hs_m = 0;
  RemovalReason reason = RemovalReason::spike;
};

/// A high value that stands far above its neighbours, but was kept because it could be real.
struct SuspectPeak {
  Time time{};
  double hs_m = 0;
  double neighbour_hs_m = 0;
};

/// A sample in a storm with no data on one side, so that the storm's peak may be lost.
struct CutStorm {
  Time time{};
  double hs_m = 0;
  std::optional<double> gap_h{};  ///< Empty at either end of the record.
};

struct QualityReport {
  RowCounts rows;
  std::vector<Gap> gaps;
  std::vector<YearCoverage> coverage;  ///< Every year from the first sample's to the last's.
  std::vector<SamplingStep> steps;
  /// These three are sorted from the highest Hs down.
  std::vector<Removal> removals;  ///< Every spike, and every other value above the storm threshold.
  std::vector<SuspectPeak> suspects;
  std::vector<CutStorm> cut_storms;
};

}  // namespace stormcrest
