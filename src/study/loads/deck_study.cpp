// The air gap under a deck at each return period, and the load where the crest reaches it.
//
// The crests are the second-order ones of air_gap.cpp. The velocity in such a crest is that of the
// stream-function wave with the same crest, at the period of the equally rare largest wave. A crest
// that is higher than any such wave has takes the velocity of the highest.

#include "study/loads/deck_study.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/text.hpp"
#include "core/warnings.hpp"
#include "loads/above_water/deck_load.hpp"
#include "loads/current.hpp"
#include "loads/structure/member_geometry.hpp"
#include "study/loads/platform.hpp"
#include "study/loads/sweep.hpp"
#include "waves/regular/stream_function.hpp"

namespace stormcrest {
namespace {

RegularWave wave_with_crest(double crest_m, double period_s, const Site& site) {
  const auto wave = [&](double height_m) {
    return RegularWave({.height_m = height_m, .period_s = period_s}, site);
  };
  // A crest is between a half and the whole of its wave's height.
  const double highest_m =
      solvable_height_m({.height_m = 2 * crest_m, .period_s = period_s, .depth_m = site.depth_m});
  if (RegularWave highest = wave(highest_m); highest.shape().crest_m <= crest_m) {
    return highest;
  }
  return wave(find_root([&](double height_m) { return wave(height_m).shape().crest_m - crest_m; },
                        {.low = crest_m, .high = highest_m}));
}

Deck deck_above(const Case& input, double water_level_m) {
  return *below_level({.members = {}, .deck = input.structure.deck}, water_level_m).deck;
}

/// The wave's own, along its travel and without the current that it rides on.
double velocity_in(const Deck& deck, const RegularWave& wave) {
  const Flow flow = wave.flow_at({.z = std::min(deck.top_m, wave.shape().crest_m)}, 0);
  return dot(flow.velocity_m_s, wave.description().travel) - wave.options().current_m_s;
}

double raised_level_m(const Case& input) {
  return input.air_gap.tide_m + input.air_gap.surge_m;
}

DeckClearance clearance_of(const Results& results, const CrestAtDeck& crest, const Crest* stated) {
  const double underside_m = results.input.structure.deck->underside_m;
  DeckClearance clearance{
      .level_m = crest.level_m(), .air_gap_m = underside_m - crest.level_m(), .load = BaseLoad()};
  std::set<double> headings_deg{results.input.waves.from_direction_deg};
  if (results.loads && !results.loads->sweep.empty()) {
    headings_deg.clear();
    for (const SweepPoint& point : results.loads->sweep) {
      headings_deg.insert(point.load_case.from_direction_deg);
    }
  }
  for (const double from_deg : headings_deg) {
    if (const BaseLoad load = crest.load_from(from_deg); load.force_n > clearance.load->force_n) {
      clearance.load = load;
    }
  }
  if (stated != nullptr) {
    clearance.years = stated->years;
    if (const std::optional<Interval>& crests_m = stated->crest_interval_m) {
      const double room_m = underside_m - raised_level_m(results.input);
      clearance.air_gap_interval_m =
          Interval{.low = room_m - crests_m->high, .high = room_m - crests_m->low};
    }
  }
  return clearance;
}

CrestAtDeck general_crest(const Results& results) {
  const Case& input = results.input;
  const DesignResults& design = *results.design;
  const double level_m = std::max(highest_level_m(input), raised_level_m(input));
  const Platform platform(input, level_m, design.wave.tp_s);
  const double height_m =
      platform.loadable_height_m(design.uncapped_height_m.value_or(design.wave.height_m));
  const double own_m = RegularWave({.height_m = height_m, .period_s = design.period_s},
                                   {.depth_m = input.site->depth_m + level_m})
                           .shape()
                           .crest_m;
  if (results.air_gap && results.air_gap->design.level_m > level_m + own_m) {
    return {input, raised_level_m(input), *results.air_gap->design.crest_m, design.period_s};
  }
  return {input, level_m, own_m, design.period_s};
}

DeckClearance design_clearance(const Results& results, const DesignCrests& crests) {
  const double level_m = crests.highest_level_m();
  const std::optional<AirGap>& air_gap = results.air_gap;
  const bool by_air_gap =
      air_gap && std::abs(air_gap->design.level_m.value_or(0) - level_m) < rounding_m;
  DeckClearance clearance =
      clearance_of(results, crests.general, by_air_gap ? &air_gap->design : nullptr);
  if (!by_air_gap) {
    clearance.years = results.design->wave.return_period_years;
  }
  clearance.level_m = level_m;
  clearance.air_gap_m = results.input.structure.deck->underside_m - level_m;
  for (const SweepPoint& point : loaded_cases(results)) {
    clearance.load =
        std::ranges::max(*clearance.load, crests.load_in(point.load_case), {}, &BaseLoad::force_n);
  }
  return clearance;
}

void warn_of_wet_deck(const DeckResults& deck, Warnings& warnings) {
  if (*deck.design.air_gap_m < 0) {
    warn(warnings, "wave_in_deck",
         "The design crest is {:.2f} m above the underside of the deck. The design load leaves out "
         "the wave in the deck, so use the total load. Check the deck for uplift and slamming "
         "separately, or raise it.",
         -*deck.design.air_gap_m);
    return;
  }
  const auto wet = std::ranges::find_if(
      deck.return_values, [](const DeckClearance& row) { return row.air_gap_m.value_or(0) < 0; });
  if (wet != deck.return_values.end()) {
    warn(warnings, "wave_in_deck",
         "The deck is clear of the design crest, but the {}-year crest is {:.2f} m above its "
         "underside. Check the structure for that load as an abnormal event.",
         period_text(*wet->years), -*wet->air_gap_m)
        .severity = Severity::caution;
  }
}

}  // namespace

CrestAtDeck::CrestAtDeck(const Case& input, double water_level_m, double crest_m, double period_s)
    : input_(input),
      water_level_m_(water_level_m),
      crest_m_(crest_m),
      deck_(deck_above(input, water_level_m)) {
  if (crest_m > deck_.underside_m) {
    velocity_m_s_ = velocity_in(
        deck_,
        wave_with_crest(crest_m, period_s, {.depth_m = input.site->depth_m + water_level_m}));
  }
}

CrestAtDeck::CrestAtDeck(const Case& input, double water_level_m, const RegularWave& wave)
    : input_(input),
      water_level_m_(water_level_m),
      crest_m_(wave.shape().crest_m),
      deck_(deck_above(input, water_level_m)),
      velocity_m_s_(crest_m_ > deck_.underside_m ? velocity_in(deck_, wave) : 0) {}

BaseLoad CrestAtDeck::load_from(double from_direction_deg) const {
  const Current& current = input_.loads.current;
  const Vector3 travel = -1 * towards(from_direction_deg);
  const Vector3 drift = current.blockage * current_speed_m_s(current, 0) *
                        (current.to_direction_deg ? towards(*current.to_direction_deg) : travel);
  Site site = *input_.site;
  site.depth_m += water_level_m_;
  const Load load =
      deck_load(deck_,
                {.surface_m = crest_m_,
                 .travel = travel,
                 .velocity_m_s = input_.loads.kinematics_factor * velocity_m_s_ * travel + drift},
                site);
  return {.force_n = std::hypot(load.force_n.x, load.force_n.y),
          .moment_nm = std::hypot(load.moment_nm.x, load.moment_nm.y)};
}

double DesignCrests::highest_level_m() const {
  double level_m = general.level_m();
  for (const auto& entry : loaded) {
    level_m = std::max(level_m, entry.second.level_m());
  }
  return level_m;
}

BaseLoad DesignCrests::load_in(const LoadCase& load_case) const {
  const BaseLoad load = general.load_from(load_case.from_direction_deg);
  const auto own = loaded.find(WaveKey(load_case));
  return own == loaded.end()
             ? load
             : std::ranges::max(load, own->second.load_from(load_case.from_direction_deg), {},
                                &BaseLoad::force_n);
}

DesignCrests design_crests(const Results& results) {
  const Case& input = results.input;
  DesignCrests crests{.general = general_crest(results)};
  for (const SweepPoint& point : loaded_cases(results)) {
    const LoadCase& load_case = point.load_case;
    if (crests.loaded.contains(WaveKey(load_case))) {
      continue;
    }
    const Platform platform(input, load_case.water_level_m, load_case.tp_s);
    if (const std::optional<RegularWave> wave = platform.stream_wave(load_case).wave) {
      crests.loaded.try_emplace(WaveKey(load_case), input, load_case.water_level_m, *wave);
    }
  }
  return crests;
}

DeckResults check_deck_clearance(const Results& results, const DesignCrests& crests,
                                 const std::optional<DesignClimate>& climate, Warnings& warnings) {
  const Case& input = results.input;
  const std::optional<AirGap>& air_gap = results.air_gap;
  DeckResults deck{.design = design_clearance(results, crests)};
  const double period_over_tp = group_shape(input.waves).period_over_tp;
  for (std::size_t i = 0; air_gap && i < air_gap->return_values.size(); ++i) {
    const Crest& crest = air_gap->return_values[i];
    const std::optional<double>& height_m = climate->route.return_values[i].hmax_m;
    if (!crest.crest_m || !height_m) {
      deck.return_values.push_back({.years = crest.years});
      continue;
    }
    // The largest wave comes in a sea state whose Hs is about half of its height.
    const double period_s = period_over_tp * climate->periods.median_s(*height_m / 2);
    deck.return_values.push_back(
        clearance_of(results, {input, raised_level_m(input), *crest.crest_m, period_s}, &crest));
  }
  warn_of_wet_deck(deck, warnings);
  return deck;
}

}  // namespace stormcrest
