#pragma once

#include "stormcrest/study/case.hpp"
#include "study/case_table.hpp"

namespace stormcrest {

/// Reads [waves], after [design]. Paths are relative to the folder.
void read_waves(const CaseTable& root, const std::filesystem::path& folder, Case& input);

}  // namespace stormcrest
