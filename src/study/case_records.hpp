#pragma once

#include "study/case_table.hpp"

namespace stormcrest {

/// Reads [records] into the case; its paths are relative to `folder`.
void read_records_table(const CaseTable& root, const std::filesystem::path& folder, Case& input);

}  // namespace stormcrest
