#pragma once

#include "stormcrest/study/study.hpp"
#include "study/loads/load_envelope.hpp"
#include "study/loads/sweep_waves.hpp"

namespace stormcrest {

/// The highest still water in which the case loads its structure.
double highest_level_m(const Case& input);

/// The envelope over the case's sweep, or without one the peaks in the wave described.
LoadEnvelope sweep_loads(const Case& input, const MethodPlan& plan,
                         const std::vector<SweepWave>& waves);

/// The peaks in one case, whose wave is lowered to the breaking limit if need be.
LoadEnvelope case_loads(const Case& input, const MethodPlan& plan, const LoadCase& load_case);

/// The sweep's cases, or without one the only case. There are none if the study has no loads.
std::vector<SweepPoint> loaded_cases(const Results& results);

}  // namespace stormcrest
