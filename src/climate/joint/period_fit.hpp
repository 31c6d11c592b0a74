#pragma once

#include <optional>

#include "stormcrest/climate/sea_states.hpp"
#include "stormcrest/climate/storm_climate.hpp"

namespace stormcrest {

/// Fits Tp to Hs at the peaks of the strongest storms. Empty if under 20 of them have a period.
std::optional<PeriodLaw> fit_period_law(const Record& record, const ClimateFit& fit);

/// A sample's own Tp, or that which goes with its mean period.
std::optional<double> peak_period_of(const Sample& sample, bool from_mean_period);

/// The Tp that lies a number of standard deviations from the median, but no steeper than a real
/// sea.
double period_at_deviate(const PeriodLaw& law, double hs_m, double deviate);

/// How Tp follows from the mean periods of a record, as in "1.11 times the energy period".
std::string tp_from_mean_text(const Record& record);

}  // namespace stormcrest
