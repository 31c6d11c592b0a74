#pragma once

#include <optional>

#include "stormcrest/loads/ice.hpp"
#include "stormcrest/loads/pile.hpp"
#include "stormcrest/loads/response.hpp"
#include "stormcrest/loads/scour.hpp"

/// The checks around a single pile that a case may ask for. They use its design wave at the site's
/// water level, and none of its members.
namespace stormcrest {

struct ScourSettings {
  double diameter_m = 0;
  std::optional<double> friction_angle_deg{};
  double safety_factor = 1;
};

struct CheckSettings {
  /// In the stream-function wave with the case's current following it. With a scour check, it takes
  /// that scour if it is deeper than its own.
  std::optional<Pile> pile{};
  std::optional<Pier> response{};        ///< In the group, without the current.
  std::optional<ScourSettings> scour{};  ///< With the current's mean over the depth.
  std::optional<IceCrushingInput> ice{};
};

struct CheckResults {
  std::optional<PileLoads> pile{};
  std::optional<RegularWave> pile_wave{};
  std::optional<PierResponse> response{};
  std::optional<PileScour> scour{};
  std::optional<IceCrushing> ice{};
};

}  // namespace stormcrest
