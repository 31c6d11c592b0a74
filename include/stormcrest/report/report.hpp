#pragma once

#include <filesystem>
#include <string>

#include "stormcrest/study/study.hpp"

namespace stormcrest {

/// The content of results.json.
std::string to_json(const Results& results);

/// The report as one HTML page that needs no other file.
std::string to_html(const Results& results);

/// Writes the report as HTML and Markdown, its figures, results.json, the CSV tables and the
/// resolved case into a folder, creating it if need be. Earlier outputs are replaced only once all
/// the new ones are written; other files are untouched. Throws InputError if one would replace an
/// input.
void write_report(const Results& results, const std::filesystem::path& folder);

}  // namespace stormcrest
