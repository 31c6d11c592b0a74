#pragma once

#include "study/case_table.hpp"

namespace stormcrest {

/// Reads [site] and every [[member]] into the case.
void read_site_and_structure(const CaseTable& root, Case& input);

}  // namespace stormcrest
