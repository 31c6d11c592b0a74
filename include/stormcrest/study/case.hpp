#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "stormcrest/climate/return_values.hpp"
#include "stormcrest/loads/structure.hpp"
#include "stormcrest/records/read.hpp"
#include "stormcrest/waves/wave_group.hpp"

namespace stormcrest {

/// The Hs of the sea state in which the design wave occurs.
enum class SeaStateRule { most_probable, half_height };

/// What to do with a design wave that would break at the site.
enum class BreakingRule { error, cap };

struct DesignSettings {
  DesignCriterion criterion{};
  SeaStateRule sea_state = SeaStateRule::most_probable;
  BreakingRule breaking = BreakingRule::error;
  /// Each of these, when given, replaces the computed value.
  std::optional<double> height_m{};
  std::optional<double> hs_m{};
  std::optional<double> tp_s{};
};

struct ExtremesSettings {
  FitOptions fit{};
  std::vector<double> return_periods_years{1, 5, 10, 20, 50, 100, 1000, 10000};
};

/// The input of a study. Give record files or a climate, or else a design height with hs or tp.
struct Case {
  std::string title{};
  std::optional<Site> site{};  ///< Needed for loads.
  std::vector<RecordSource> records{};
  Selection selection{};
  std::optional<StormClimate> climate{};
  ExtremesSettings extremes{};
  DesignSettings design{};
  WaveGroupOptions waves{};
  Structure structure{};
  Warnings warnings{};  ///< Raised while reading the case, and passed on to the results.
};

/// Reads a TOML case file. Throws InputError naming the line and key of anything wrong in it.
Case read_case(const std::filesystem::path& path);

}  // namespace stormcrest
