#pragma once

#include <vector>

#include "loads/strip/strip_loads.hpp"
#include "stormcrest/core/diagnostics.hpp"

namespace stormcrest {

/// Which of the two terms of Morison's equation a load has.
enum class MorisonTerms { both, drag, inertia };

StripLaw morison_law(const Structure& structure, const WaveDescription& wave,
                     MorisonTerms terms = MorisonTerms::both);

StripLaw boccotti_law(const WaveDescription& wave);

/// The public functions, for one of several cases that share a memory. It may be null.
LoadHistory morison_loads(const Structure& structure, const Kinematics& wave,
                          const LoadOptions& options, SegmentMemory* memory);
LoadHistory boccotti_loads(const Structure& structure, const Kinematics& wave,
                           const LoadOptions& options, SegmentMemory* memory);

struct MorisonAndBoccotti {
  LoadHistory morison{};
  LoadHistory boccotti{};
};

/// What morison_loads and boccotti_loads give, from one pass over the flow where that can be done.
MorisonAndBoccotti morison_and_boccotti_loads(const Structure& structure, const Kinematics& wave,
                                              const LoadOptions& options, SegmentMemory* memory);

/// What morison_loads adds up. Only the instants and the members' components are filled in.
struct MorisonParts {
  LoadHistory drag{};
  LoadHistory inertia{};
  LoadHistory end_pressure{};  ///< Without members if the structure has none of it.
};

MorisonParts morison_parts(const Structure& structure, const Kinematics& wave,
                           const LoadOptions& options);

/// What a rule for high KC leaves out of the load on the members.
struct InertiaShortfall {
  double share = 0;  ///< Of the force or the moment with DNV's cm, whichever loses more.
  std::vector<std::size_t> members{};  ///< Those that lose a part that matters of their own.
};

/// Empty unless the whole structure loses a part that matters.
std::optional<InertiaShortfall> inertia_shortfall(const Structure& structure,
                                                  const Kinematics& wave,
                                                  const LoadOptions& options);

/// Adds the critical warning that says so.
void warn_of(const InertiaShortfall& shortfall, const Structure& structure, Warnings& warnings);

}  // namespace stormcrest
