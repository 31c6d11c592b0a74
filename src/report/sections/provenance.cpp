#include "report/export/provenance.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "case/choices.hpp"
#include "core/text.hpp"
#include "report/sections/sections.hpp"
#include "stormcrest/core/version.hpp"

namespace stormcrest {
namespace {

/// A list this long has usually been computed, as a current's profile is, and has 16 digits.
Json readable(Json value) {
  constexpr std::size_t long_list = 12;
  if (value.is_array() && value.size() > long_list) {
    for (Json& item : value) {
      if (item.is_number_float()) {
        item = Json::parse(fmt::format("{:.3e}", item.get<double>()));
      }
    }
  }
  return value;
}

/// A row for the table's own keys, and one for each table inside it.
void add_setting_rows(const std::string& name, const Json& settings, Table& table) {
  const std::size_t row = table.rows.size();
  table.rows.push_back({name.empty() ? "top level" : name, ""});
  const std::string prefix = name.empty() ? "" : name + ".";
  std::vector<std::string> own;
  for (const auto& [key, value] : settings.items()) {
    if (value.is_object()) {
      add_setting_rows(prefix + key, value, table);
    } else if (is_table_list(value)) {
      for (const Json& item : value) {
        add_setting_rows(prefix + key, item, table);
      }
    } else {
      own.push_back(setting_text(key, readable(value)));
    }
  }
  table.rows[row][1] = join(own, "; ");
}

/// A folder that holds all of a record's files is named once.
Table checksum_table(const std::vector<InputFile>& files) {
  const std::filesystem::path folder = std::filesystem::path(files.back().path).parent_path();
  const bool shared = !folder.empty() && files.back().role == InputRole::record &&
                      std::all_of(files.begin(), files.end(), [&](const InputFile& file) {
                        return file.role != InputRole::record ||
                               std::filesystem::path(file.path).parent_path() == folder;
                      });
  Table table{
      .caption = "Input files, with the checksum of each as it is stored" +
                 (shared ? ". The record is in the folder \"" + folder.string() + "\"" : ""),
      .headers = {"File", "Role", "SHA-256"},
      .alignment = "llc"};
  for (const InputFile& file : files) {
    table.rows.push_back({shared && file.role == InputRole::record
                              ? std::filesystem::path(file.path).filename().string()
                              : file.path,
                          word_for(file.role, input_roles), file.sha256});
  }
  return table;
}

}  // namespace

Section provenance_section(const Results& results) {
  Section section{
      .heading = "Provenance",
      .blocks = {Paragraph{fmt::format(
          "This report was made by stormcrest {}, from the case and the files below. {} The same "
          "inputs give the same report. The file resolved-case.toml holds this case in a form that "
          "can be run.",
          version(),
          results.record ? fmt::format("Random draws use the seed {}.", results.input.extremes.seed)
                         : "It uses no random draws.")}}};

  Json settings = resolved_case(results.input);
  settings.erase("member");
  settings.erase("load_case");  // Their own section has them.
  Table table{.caption =
                  "The case, with every default written out, even where it has no effect. A "
                  "member's own coefficients come before any rule. Long lists are rounded",
              .headers = {"Table", "Settings"},
              .alignment = "lc"};
  add_setting_rows("", settings, table);
  section.add(table);

  if (const std::vector<InputFile> files = input_files(results); !files.empty()) {
    section.add(checksum_table(files));
  }
  if (!results.input.structure.members.empty()) {
    section.add(member_table(results));
  }
  return section;
}

}  // namespace stormcrest
