#pragma once

#include "stormcrest/study/case.hpp"
#include "study/case_table.hpp"

namespace stormcrest {

/// Reads [pile], [response], [scour] and [ice], after the site.
void read_checks(const CaseTable& root, Case& input);

}  // namespace stormcrest
