#include <set>

#include <fmt/core.h>

#include "cli/commands.hpp"
#include "core/parallel.hpp"
#include "core/progress.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "records/output_folder.hpp"
#include "report/case_summary.hpp"
#include "stormcrest/report/report.hpp"

namespace stormcrest::cli {
namespace {

/// A folder that two cases would share gets a number.
std::vector<std::filesystem::path> folders_for(const RunArguments& arguments) {
  std::vector<std::filesystem::path> folders;
  std::set<std::string> taken;
  for (const std::filesystem::path& file : arguments.case_files) {
    const std::filesystem::path wanted =
        arguments.folder.empty() ? folder_beside(file) : arguments.folder / file.stem();
    std::filesystem::path folder = wanted;
    std::error_code ignored;
    for (int number = 2;
         !taken
              .insert(
                  to_lower(std::filesystem::absolute(folder, ignored).lexically_normal().string()))
              .second;
         ++number) {
      folder = fmt::format("{}-{}", wanted.string(), number);
    }
    folders.push_back(folder);
  }
  return folders;
}

}  // namespace

void run_many_command(const RunArguments& arguments, Output output) {
  const std::vector<std::filesystem::path> folders = folders_for(arguments);
  std::vector<CaseSummary> cases(folders.size());
  std::atomic<bool> only_bad_input = true;
  Stage stage("Running the cases", cases.size());
  parallel_for(cases.size(), [&](std::size_t i) {
    CaseSummary& summary = cases[i];
    summary.case_file = arguments.case_files[i].string();
    try {
      const Results results = run_study(read_case(arguments.case_files[i]));
      write_report(results, folders[i]);
      summary.title = results.input.title;
      summary.folder = folders[i].string();
      summary.values = headline_values(results);
      summary.loads_in_range =
          results.loads ? std::optional(results.loads->design.in_range) : std::nullopt;
      summary.warnings = results.warnings;
    } catch (const InputError& error) {
      summary.error = error.what();
    } catch (const std::exception& error) {
      summary.error = error.what();
      only_bad_input = false;
    }
    stage.advance();
  });

  Warnings warnings;
  std::vector<std::string> errors;
  for (const CaseSummary& summary : cases) {
    for (const Warning& warning : summary.warnings) {
      warn(warnings, warning.code, "{}: {}", summary.case_file, warning.message);
    }
    if (!summary.error.empty()) {
      errors.push_back(summary.error.starts_with(summary.case_file)
                           ? summary.error
                           : fmt::format("{}: {}", summary.case_file, summary.error));
    }
  }
  const std::filesystem::path folder = arguments.folder.empty() ? "." : arguments.folder;
  const std::string name = arguments.folder.empty() ? "stormcrest-summary.csv" : "summary.csv";
  replace_files(folder, {{.name = name, .content = summary_csv(cases)}});
  print(output == Output::json ? results_json({{"cases", summary_json(cases)}}, warnings)
                               : render_text({summary_table(cases),
                                              Paragraph{"Summary: " + (folder / name).string()}}),
        warnings);
  if (errors.empty()) {
    return;
  }
  const std::string message =
      fmt::format("{} of {} failed, and any earlier results of those are unchanged:\n{}",
                  errors.size(), count_of(cases.size(), "case"), join(errors, "\n"));
  if (only_bad_input) {
    throw InputError(message);
  }
  throw std::runtime_error(message);
}

}  // namespace stormcrest::cli
