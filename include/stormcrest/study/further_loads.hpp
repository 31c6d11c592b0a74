#pragma once

#include <optional>
#include <vector>

#include "stormcrest/climate/estimates.hpp"
#include "stormcrest/study/load_cases.hpp"

/// The loads that a study gives beside the design load of wave and current. All are unfactored.
namespace stormcrest {

/// A steady wind on the members above still water and on the structure's wind areas.
struct WindSettings {
  std::optional<double> speed_m_s{};           ///< The 1-hour mean at 10 m; empty for no wind.
  std::optional<double> from_direction_deg{};  ///< If empty, it blows with each wave.
  double averaging_s = 60;                     ///< Of the gust that loads the structure.
  double member_cd = 0.5;                      ///< API RP 2A's for cylinders.
  double air_density_kg_m3 = 1.225;
};

/// The deck under the crest of one return period.
struct DeckClearance {
  std::optional<double> years{};      ///< Empty for a given wave without a climate.
  std::optional<double> level_m{};    ///< Of the crest, with the water level.
  std::optional<double> air_gap_m{};  ///< Negative if the crest is in the deck.
  std::optional<Interval> air_gap_interval_m{};
  std::optional<BaseLoad> load{};  ///< From the worst of the study's headings; zero if it is dry.
};

struct DeckResults {
  DeckClearance design{};  ///< Under the highest of the air gap's and the loaded waves' crests.
  std::vector<DeckClearance> return_values{};
};

/// The design load plus the wind and the wave in the deck, with their peaks added.
struct TotalLoad {
  BaseLoad load{};
  /// Each is the part of the force and of the moment, in the case that governs that.
  BaseLoad wave_and_current{};
  BaseLoad wind{};
  BaseLoad deck{};
};

struct FurtherLoads {
  std::optional<DeckResults> deck{};
  std::optional<TotalLoad> total{};  ///< If there is a wind or a deck.
  std::optional<BreakingImpact> impact{};
};

}  // namespace stormcrest
