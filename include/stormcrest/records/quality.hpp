#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "stormcrest/core/time.hpp"

namespace stormcrest {

/// What became of the rows that are not samples of the record.
struct RowCounts {
  std::size_t read = 0;        ///< Every data row, kept or not.
  std::size_t missing = 0;     ///< No wave height given.
  std::size_t zeros = 0;       ///< Hs of exactly zero, which is an outage.
  std::size_t unreadable = 0;  ///< Cut short, or not a date and numbers.
  std::size_t duplicates = 0;  ///< A time and height seen before.
  std::size_t conflicts = 0;   ///< A time seen before, with another height.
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

struct QualityReport {
  RowCounts rows;
  std::vector<Gap> gaps;
  std::vector<YearCoverage> coverage;  ///< Every year from the first sample's to the last's.
};

}  // namespace stormcrest
