#pragma once

#include <optional>
#include <vector>

#include "stormcrest/loads/barbaro.hpp"
#include "stormcrest/loads/ranges.hpp"
#include "stormcrest/study/case.hpp"

namespace stormcrest {

struct ReturnValue {
  double years = 0;
  /// Empty where the period is too short for the model.
  std::optional<double> hs_m{};
  std::optional<double> hmax_m{};
  std::optional<double> persistence_h{};
};

/// A point of P(L, H), the probability that a wave height is exceeded within the lifetime.
struct EncounterPoint {
  double height_m = 0;
  double return_period_years = 0;
  double probability = 0;
};

/// The long-term statistics by one method.
struct RouteResults {
  std::vector<ReturnValue> return_values;
  double design_height_m = 0;  ///< Hmax(P, L).
  std::vector<EncounterPoint> encounter;
};

struct Extremes {
  RouteResults ets;
};

/// Where the height of the design wave comes from.
enum class HeightSource { computed, given, breaking_limit };

struct DesignResults {
  DesignWave wave;
  double period_s = 0;  ///< Of the highest wave itself.
  HeightSource height_source = HeightSource::computed;
  std::optional<double> probability{};  ///< That this height is exceeded within the lifetime.
};

struct LoadResults {
  std::vector<double> elevation_m;  ///< At the origin, at the instants of morison and boccotti.
  LoadHistory morison;
  LoadHistory boccotti;
  BarbaroLoads barbaro;
  RangeCheck ranges;
};

/// Everything a study found. A part is empty if the case gave no input for it.
struct Results {
  Case input{};
  std::optional<Record> record{};
  std::optional<StormClimate> climate{};
  std::optional<Extremes> extremes{};
  std::optional<DesignResults> design{};
  std::optional<LoadResults> loads{};
  Warnings warnings{};  ///< Those of every step.
};

/// The whole chain, from the record or climate to the loads. Throws InputError for bad input.
Results run_study(const Case& input);

}  // namespace stormcrest
