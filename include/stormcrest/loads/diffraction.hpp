#pragma once

#include "stormcrest/core/diagnostics.hpp"
#include "stormcrest/loads/loads.hpp"
#include "stormcrest/waves/wave_group.hpp"

namespace stormcrest {

struct DiffractionLoads {
  LoadHistory history;
  /// Each part of the structure that is not solved exactly, and what stands in; empty if none.
  Warnings approximations;
};

/// Linear potential flow, solved at each frequency of the group with its phase. It loads up to
/// still water, has no drag, and takes neither the current nor the kinematics factor.
///
/// It is exact for vertical cylinders from the bed through the surface, alone or scattering on each
/// other, and for one submerged vertical cylinder on the bed. That caisson's loads include the
/// pressure on its top, and none under its base.
DiffractionLoads diffraction_loads(const Structure& structure, const WaveGroup& wave,
                                   const LoadOptions& options = {});

}  // namespace stormcrest
