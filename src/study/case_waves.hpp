#pragma once

#include "stormcrest/study/case.hpp"
#include "study/case_table.hpp"

namespace stormcrest {

/// Reads [waves], after [design].
void read_waves(const CaseTable& root, Case& input);

}  // namespace stormcrest
