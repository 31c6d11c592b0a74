#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "climate/storms/tail_model.hpp"
#include "climate/tails/tail_posterior.hpp"

/// Turns random draws of a route's fit into intervals on its values.
namespace stormcrest {

using Levels = std::vector<std::optional<double>>;

/// The levels of one draw at each of the periods_of the options.
struct Draw {
  Levels hs_m;
  Levels hmax_m;
  bool simulated = false;  ///< It is one of Uncertainty::simulations.
};

/// One quantity in every draw that was fitted.
struct Sampled {
  std::vector<double> drawn;
  std::vector<double> simulated;
};

using IntervalRule = std::function<Interval(double estimate, Sampled sampled)>;

/// The return periods of the table, and last the design's.
std::vector<double> periods_of(const ExtremesOptions& options);

/// The rule for draws from a posterior: their 5% and 95% points.
Interval central_interval(double estimate, Sampled sampled);

/// Makes the draws that `uncertainty` asks for, and sets the route's intervals. A draw may throw
/// InputError, and is then counted as failed. An interval is widened to hold its own value.
void add_intervals(const std::function<Draw(std::size_t)>& make_draw, const IntervalRule& rule,
                   Uncertainty uncertainty, Estimate design, RouteResults& route,
                   Warnings& warnings);

/// Tails of Hs to draw from, and what turns one into a model.
struct PosteriorTails {
  std::span<const TailPosterior> posteriors;  ///< They take turns.
  double lowest_m = 0;
  std::shared_ptr<const StormHistories> storms;
  /// If given, each tail holds only above its own threshold, and joins this level below it.
  std::optional<CountedLevel> counted{};
};

void add_posterior_intervals(const PosteriorTails& source, const IntervalRule& rule,
                             const ExtremesOptions& options, RouteResults& route,
                             Warnings& warnings);

}  // namespace stormcrest
