#pragma once

#include <filesystem>
#include <string>

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// The content of results.json.
std::string to_json(const Results& results);

/// The report as one HTML page that needs no other file.
std::string to_html(const Results& results);

/// Writes report.html, results.json and the CSV tables into a folder, creating it if need be.
/// Earlier outputs are replaced only once all the new ones are written; other files are untouched.
void write_report(const Results& results, const std::filesystem::path& folder);

}  // namespace stormcrest
