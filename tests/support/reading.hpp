#pragma once

#include <string>
#include <vector>

#include "stormcrest/records/read.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"

namespace stormcrest::test {

/// Reads the content of one synthetic file.
inline Record read_content(std::string_view content, const FileOptions& options = {}) {
  const Scratch folder;
  return read_sources({{.paths = {folder.write("sample", content)}, .options = options}});
}

inline std::string read_error(std::string_view content, const FileOptions& options = {}) {
  return input_error_of([&] { read_content(content, options); });
}

inline std::vector<double> heights(const Record& record) {
  std::vector<double> values;
  values.reserve(record.samples.size());
  for (const Sample& sample : record.samples) {
    values.push_back(sample.hs_m);
  }
  return values;
}

}  // namespace stormcrest::test
