#pragma once

#include <optional>
#include <string>
#include <vector>

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// The peaks of one group, or of the whole structure, by one method: the common source of the
/// JSON, the CSV and the report's tables.
struct LoadRow {
  LoadMethod method = LoadMethod::morison;
  std::optional<std::string> group{};  ///< Empty for the whole structure.
  double force_max_n = 0;
  std::optional<double> force_min_n{};
  double moment_max_nm = 0;
  std::optional<double> moment_min_nm{};
  double force_n = 0;
  double moment_nm = 0;
  std::optional<double> force_curve_max_n{};
  std::optional<double> moment_curve_max_nm{};
  bool in_range = true;  ///< For every wetted member concerned.
};

/// For each method, the whole structure and then each group.
std::vector<LoadRow> load_rows(const LoadResults& loads);

}  // namespace stormcrest
