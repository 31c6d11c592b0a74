#include "study/case_records.hpp"

namespace stormcrest {

void read_records_table(const CaseTable& root, const std::filesystem::path& folder, Case& input) {
  const std::optional<CaseTable> table = root.table("records", {"files"});
  if (!table) {
    return;
  }
  table->require({"files"});
  const std::vector<std::string> files = *table->texts("files");
  for (const std::string& file : files) {
    if (file.empty()) {
      table->fail("files", "holds an empty name; write \".\" for the case's own folder");
    }
    input.record_files.push_back(folder / file);
  }
  if (files.empty()) {
    table->fail("files", "is empty; name at least one file, folder or pattern");
  }
}

}  // namespace stormcrest
