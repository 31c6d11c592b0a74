#pragma once

#include "climate/ets_fitter.hpp"
#include "climate/tail_model.hpp"

namespace stormcrest {

/// Refits ETS to whole July-June years drawn with replacement.
///
/// A resample can never exceed the record's highest storm, so its percentiles are too low at the
/// top. The interval is instead the estimate times exp(±t s), with s the resamples' deviation in
/// log.
void add_resampled_intervals(const EtsFitter& fitter, const ExtremesOptions& options,
                             RouteResults& route, Warnings& warnings);

/// The central 90% of the posterior, widened if need be to hold the route's own value.
void add_posterior_intervals(const TailPosterior& posterior, double lowest_m,
                             const std::shared_ptr<const RealStorms>& storms,
                             const ExtremesOptions& options, RouteResults& route,
                             Warnings& warnings);

}  // namespace stormcrest
