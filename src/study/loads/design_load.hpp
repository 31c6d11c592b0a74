#pragma once

#include "study/loads/platform.hpp"

namespace stormcrest {

/// All that the design load needs of a history, in far less memory. Members that the plan treats
/// alike within a group are added up in the first of them.
LoadHistory condensed(const Structure& structure, const MethodPlan& plan, LoadHistory history);

struct ResultantPeaks {
  double force_n = 0;
  double moment_nm = 0;
};

/// The slender members' peaks in the stream-function wave: by the name of the group, or none for
/// the whole structure, and then by the least weight at which a column counts as slender.
using StreamPeaks = std::map<std::string, std::map<double, ResultantPeaks>>;

/// Empty if the loads have no history in the stream-function wave.
StreamPeaks stream_peaks(const Structure& structure, const MethodPlan& plan,
                         const CaseLoads& loads);

/// The design load of one case on the whole structure, then on each group. It needs Morison's
/// history, and diffraction's if the plan loads any member by it. Without the stream function's
/// peaks it is the load of the group alone. A panel model's history makes a group of its own.
std::vector<DesignLoad> design_loads(const Structure& structure, const MethodPlan& plan,
                                     const CaseLoads& loads, const StreamPeaks& stream,
                                     const LoadCase& load_case);

}  // namespace stormcrest
