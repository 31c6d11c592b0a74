#pragma once

#include <optional>
#include <span>

#include "climate/routes/prepared_record.hpp"
#include "climate/routes/route_table.hpp"

/// Holds the routes against the record's own storms, and against each other.
namespace stormcrest {

/// The usual rule of thumb for how many record lengths a fit may be extrapolated.
inline constexpr double trusted_record_lengths = 4;

/// Empty, with a warning, if no route can be fitted to both halves of the record.
std::optional<Backtest> run_backtest(const PreparedRecord& record, std::span<const Route> tested,
                                     Warnings& warnings);

/// Warns of what speaks against the design route.
void review_routes(const PreparedRecord& record, Extremes& extremes);

}  // namespace stormcrest
