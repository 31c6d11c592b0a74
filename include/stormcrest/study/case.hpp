#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "stormcrest/climate/extremes.hpp"
#include "stormcrest/loads/structure.hpp"
#include "stormcrest/records/read.hpp"
#include "stormcrest/waves/wave_group.hpp"

namespace stormcrest {

/// The Hs of the sea state in which the design wave occurs.
enum class SeaStateRule { most_probable, half_height };

/// The Tp of that sea state: fitted to the record's storms if they have periods, or a wind sea's.
enum class PeriodRule { measured, wind_sea };

/// What to do with a wave that would break at the site.
enum class BreakingRule { error, cap };

struct DesignSettings {
  SeaStateRule sea_state = SeaStateRule::most_probable;
  PeriodRule periods = PeriodRule::measured;
  BreakingRule breaking = BreakingRule::error;
  /// Each of these, when given, replaces the computed value.
  std::optional<double> height_m{};
  std::optional<double> hs_m{};
  std::optional<double> tp_s{};
};

/// The rise of the water under the design crest. It does not enter the loads.
struct AirGapSettings {
  double tide_m = 0;
  double surge_m = 0;
};

/// The input of a study. Give record files or a climate, or else a design height with hs or tp.
struct Case {
  std::string title{};
  std::optional<Site> site{};  ///< Needed for loads.
  std::vector<RecordSource> records{};
  Selection selection{};
  std::optional<StormClimate> climate{};
  ExtremesOptions extremes{};
  DesignSettings design{};
  AirGapSettings air_gap{};
  WaveGroupOptions waves{};
  Structure structure{};
  Warnings warnings{};  ///< Raised while reading the case, and passed on to the results.
};

/// Reads a TOML case file. Throws InputError naming the line and key of anything wrong in it.
Case read_case(const std::filesystem::path& path);

}  // namespace stormcrest
