#pragma once

#include <compare>
#include <map>

#include "stormcrest/study/study.hpp"
#include "stormcrest/waves/regular_wave.hpp"
#include "study/design_climate.hpp"

namespace stormcrest {

/// A crest of a given height against the case's deck. The input must outlive the object.
class CrestAtDeck {
 public:
  /// The crest is measured from still water at the level.
  CrestAtDeck(const Case& input, double water_level_m, double crest_m, double period_s);
  /// That of a wave on still water at the level.
  CrestAtDeck(const Case& input, double water_level_m, const RegularWave& wave);

  double level_m() const { return water_level_m_ + crest_m_; }
  BaseLoad load_from(double from_direction_deg) const;

 private:
  const Case& input_;
  double water_level_m_;
  double crest_m_;
  Deck deck_;
  double velocity_m_s_ = 0;
};

/// What a load case's stream-function wave depends on.
struct WaveKey {
  double tp_s = 0;
  double water_level_m = 0;
  double height_m = 0;
  double from_direction_deg = 0;

  explicit WaveKey(const LoadCase& load_case)
      : tp_s(load_case.tp_s),
        water_level_m(load_case.water_level_m),
        height_m(load_case.height_m),
        from_direction_deg(load_case.from_direction_deg) {}

  std::partial_ordering operator<=>(const WaveKey&) const = default;
};

/// The crests that come with the design probability.
struct DesignCrests {
  /// The higher of the air gap's crest and the design wave's own, at the highest water level.
  CrestAtDeck general;
  /// Those of the stream-function waves that were loaded. Other periods have other crests.
  std::map<WaveKey, CrestAtDeck> loaded{};

  double highest_level_m() const;
  /// The higher load of the general crest and of that case's own.
  BaseLoad load_in(const LoadCase& load_case) const;
};

/// The results must have a design wave, and the case a deck.
DesignCrests design_crests(const Results& results);

DeckResults check_deck_clearance(const Results& results, const DesignCrests& crests,
                                 const std::optional<DesignClimate>& climate, Warnings& warnings);

}  // namespace stormcrest
