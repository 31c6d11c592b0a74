#pragma once

#include "climate/routes/prepared_record.hpp"
#include "climate/storms/storm_model.hpp"

/// What the routes that take the tail of greatest likelihood have in common.
namespace stormcrest {

inline constexpr std::string_view tail_routes_description =
    "Storm peaks and annual maxima are fitted by maximum likelihood; see Coles (2001). They "
    "take the largest wave from the histories of the record's strongest storms. Their "
    "intervals and the predictive values use a prior that is flat in shape from −0.5 to 0.5. "
    "For those, each tail is bent beyond the highest storm, if need be, so that its "
    "10,000-year Hs stays under a ceiling. The ceiling is 25 m, but never under 1.5 or over 2.5 "
    "times the Hs of that storm.";

/// A tail of Hs with the data that it was fitted to.
struct FittedTail {
  TailSample sample;
  ParetoTail best;
  double lowest_m = 0;  ///< The level from which it holds.
};

/// The best tail, with the histories of the record's strongest storms.
std::shared_ptr<const StormModel> best_model(const PreparedRecord& record, const FittedTail& tail);

/// Sets the route's intervals to the central 90% of the posterior, and warns if the data do not
/// settle the shape.
void add_tail_uncertainty(const PreparedRecord& record, const FittedTail& tail, RouteResults& route,
                          Warnings& warnings);

}  // namespace stormcrest
