#include "stormcrest/report/report.hpp"

#include <fmt/core.h>

#include "core/progress.hpp"
#include "report/checks.hpp"
#include "report/csv.hpp"
#include "report/provenance.hpp"
#include "report/sections.hpp"
#include "stormcrest/core/version.hpp"

namespace stormcrest {

std::string to_html(const Results& results) {
  Document document{.title = results.input.title.empty() ? "Wave study" : results.input.title,
                    .subtitle = fmt::format("Wave design basis · stormcrest {}", version()),
                    .sections = {summary_section(results)}};
  if (results.record && results.record->synthetic) {
    document.banner = "Synthetic data: this report describes no real site.";
  }
  if (results.record) {
    document.sections.push_back(record_section(results));
  }
  if (results.extremes) {
    document.sections.push_back(climate_section(results));
    if (results.extremes->peaks || results.extremes->annual) {
      document.sections.push_back(tails_section(results));
    }
    document.sections.push_back(extremes_section(results));
  }
  if (results.extremes && results.record) {
    document.sections.push_back(sea_states_section(results));
  }
  if (results.loads) {
    document.sections.push_back(design_load_section(results));
    document.sections.push_back(loads_section(results));
    document.sections.push_back(structure_section(results));
  }
  for (const NamedCheck& check : study_checks(results)) {
    document.sections.push_back({.heading = check.heading, .blocks = check.output.blocks});
  }
  document.sections.push_back(basis_section(results));
  if (results.record) {
    document.sections.push_back(quality_section(results));
  }
  return render_html(document);
}

void write_report(const Results& results, const std::filesystem::path& folder) {
  const Stage stage("Writing the report");
  std::vector<OutputFile> files = csv_tables(results);
  files.push_back({.name = "resolved-case.toml", .content = resolved_case_file(results.input)});
  files.push_back({.name = "results.json", .content = to_json(results)});
  files.push_back({.name = "report.html", .content = to_html(results)});
  replace_files(folder, files);
}

}  // namespace stormcrest
