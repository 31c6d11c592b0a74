#pragma once

#include <vector>

#include "stormcrest/records/record.hpp"

namespace stormcrest {

/// What a parser makes of one file: its samples in file order, not yet checked against each other.
struct FileSeries {
  SourceFile source;
  std::vector<Sample> samples;
  RowCounts rows;
  std::size_t first_unreadable_line = 0;

  void count_unreadable(std::size_t line) {
    if (rows.unreadable++ == 0) {
      first_unreadable_line = line;
    }
  }
};

}  // namespace stormcrest
