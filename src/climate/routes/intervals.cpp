#include "climate/routes/intervals.hpp"

#include <algorithm>

#include "climate/routes/route_table.hpp"
#include "core/math/statistics.hpp"
#include "core/parallel.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"

namespace stormcrest {
namespace {

/// If more than one draw in this many fails, those that are left are no fair sample.
constexpr int draws_per_failure = 5;

/// A drawn tail with a positive shape has a lower end, where its rate is infinite. It is used only
/// from the level with this return period up, which is twenty storms a year.
constexpr double shortest_drawn_years = 0.05;

bool is_complete(const Draw& draw, const RouteResults& route) {
  for (std::size_t i = 0; i < route.return_values.size(); ++i) {
    const ReturnValue& value = route.return_values[i];
    if ((value.hs_m && !draw.hs_m[i]) || (value.hmax_m && !draw.hmax_m[i])) {
      return false;
    }
  }
  return draw.hmax_m.back().has_value();
}

}  // namespace

std::vector<double> periods_of(const ExtremesOptions& options) {
  std::vector<double> years = options.return_periods_years;
  years.push_back(options.criterion.return_period_years());
  return years;
}

Interval central_interval(double /*estimate*/, Sampled sampled) {
  std::sort(sampled.drawn.begin(), sampled.drawn.end());
  return {.low = quantile_of_sorted(sampled.drawn, 0.05),
          .high = quantile_of_sorted(sampled.drawn, 0.95)};
}

void add_intervals(const std::function<Draw(std::size_t)>& make_draw, const IntervalRule& rule,
                   Uncertainty uncertainty, Estimate design, RouteResults& route,
                   Warnings& warnings) {
  std::vector<std::optional<Draw>> draws(uncertainty.draws + uncertainty.simulations);
  parallel_for(draws.size(), [&](std::size_t i) {
    try {
      draws[i] = make_draw(i);
    } catch (const InputError&) {
      return;  // Counted below.
    }
  });
  uncertainty.failed = static_cast<int>(std::erase_if(
      draws, [&](const std::optional<Draw>& draw) { return !draw || !is_complete(*draw, route); }));
  route.uncertainty = uncertainty;
  const bool usable = draws_per_failure * uncertainty.failed <= uncertainty.draws;
  if (uncertainty.failed > 0) {
    warn(warnings, "failed_refits",
         "{} of the {} draws for {} gave no fit{}. That estimate is less certain than it looks, so "
         "compare it with the others.",
         uncertainty.failed, uncertainty.draws + uncertainty.simulations, name_of(route.estimate),
         usable ? ", and its intervals leave them out" : ", so it has no intervals");
  }
  Warnings stretched;
  const auto interval = [&](std::optional<double> estimate, Levels Draw::*quantity,
                            std::size_t period) -> std::optional<Interval> {
    if (!estimate || !usable) {
      return std::nullopt;
    }
    Sampled sampled;
    for (const std::optional<Draw>& draw : draws) {
      (draw->simulated ? sampled.simulated : sampled.drawn).push_back(*((*draw).*quantity)[period]);
    }
    const Interval found = rule(*estimate, std::move(sampled));
    if ((*estimate > found.high || *estimate < found.low) && quantity == &Draw::hs_m &&
        stretched.empty()) {
      warn(stretched, "best_fit_implausible",
           "From the {}-year value on, the best fit ({}) lies {} 95% of the plausible tails, and "
           "its intervals are stretched to reach it. Prefer the calibrated estimate there.",
           period_text(route.return_values[period].years), name_of(route.estimate),
           *estimate > found.high ? "above" : "below")
          .severity = severity_for(route.estimate, design);
    }
    return Interval{.low = std::min(*estimate, found.low), .high = std::max(*estimate, found.high)};
  };
  for (std::size_t i = 0; i < route.return_values.size(); ++i) {
    ReturnValue& value = route.return_values[i];
    value.hs_interval_m = interval(value.hs_m, &Draw::hs_m, i);
    value.hmax_interval_m = interval(value.hmax_m, &Draw::hmax_m, i);
  }
  route.design_height_interval_m =
      interval(route.design_height_m, &Draw::hmax_m, route.return_values.size());
  append(warnings, stretched);
}

void add_posterior_intervals(const PosteriorTails& source, const IntervalRule& rule,
                             const ExtremesOptions& options, RouteResults& route,
                             Warnings& warnings) {
  Random random(options.seed);
  std::vector<ParetoTail> tails(options.draws);
  for (std::size_t i = 0; i < tails.size(); ++i) {
    tails[i] = source.posteriors[i % source.posteriors.size()].draw(random);
  }
  const std::vector<double> periods = periods_of(options);
  // The draws share their storms' histories, and so the weights of every wave.
  const LevelLadder heights(
      {.low = source.lowest_m, .high = route.model->storms().wave_range_m().high});
  std::vector<PeakWeights> waves(heights.size());
  for (std::size_t rung = 0; rung < waves.size(); ++rung) {
    waves[rung] = source.storms->weights_for_wave(heights.level_at(static_cast<double>(rung)));
  }
  const auto make_draw = [&](std::size_t i) {
    const double from_m = source.counted
                              ? tails[i].reference
                              : std::max(source.lowest_m, tails[i].level(shortest_drawn_years));
    const TailModel model({{.tail = tails[i], .weight = 1}}, from_m, source.storms, source.counted);
    Draw draw{.hmax_m = heights.levels(
                  [&](std::size_t rung) { return model.waves_per_year(waves[rung]); }, periods)};
    for (const double years : periods) {
      std::optional<double> level_m = tails[i].level(years);
      if (source.counted && level_m < from_m) {
        level_m = levels_with_periods([&](double hs_m) { return model.peaks_per_year(hs_m); },
                                      model.continued_hs_range_m(), std::span(&years, 1))
                      .front();
      }
      draw.hs_m.push_back(level_m);
    }
    return draw;
  };
  add_intervals(make_draw, rule,
                {.method = IntervalMethod::posterior, .seed = options.seed, .draws = options.draws},
                options.design, route, warnings);
}

}  // namespace stormcrest
