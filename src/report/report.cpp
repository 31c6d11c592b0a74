#include "stormcrest/report/report.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include "core/parallel.hpp"
#include "core/progress.hpp"
#include "core/require.hpp"
#include "report/export/csv.hpp"
#include "report/export/provenance.hpp"
#include "report/sections/sections.hpp"

namespace stormcrest {
namespace {

/// Every figure that a report can have, so that another study's copy is not left among this one's.
std::map<std::string, const Figure*> figures_of(const Document& document) {
  std::map<std::string, const Figure*> figures;
  for (const char* name : {"hs-history",       "coverage",
                           "strongest-storms", "weibull",
                           "triangle-bases",   "tail-fits",
                           "thresholds",       "return-values",
                           "return-bands",     "encounter-probability",
                           "wave-rose",        "monthly-values",
                           "periods",          "wave-surface",
                           "wave-flow",        "structure",
                           "headings",         "load-history",
                           "line-load",        "response-spectrum",
                           "wind-rose",        "contour-period",
                           "contour-wind",     "transfer-functions"}) {
    figures[name] = nullptr;
  }
  for (const Section& section : document.sections) {
    for (const Block& block : section.blocks) {
      if (const Figure* figure = std::get_if<Figure>(&block)) {
        figures.at(figure->name) = figure;
      }
    }
  }
  return figures;
}

void add_figure_files(const Document& document, std::vector<OutputFile>& files) {
  for (const auto& [name, figure] : figures_of(document)) {
    OutputFile image{.name = "figures/" + name + ".svg"};
    OutputFile data{.name = "figures/" + name + ".csv"};
    if (figure != nullptr) {
      image.content = to_svg(figure->picture, figure->caption);
      data.content = figure->picture.csv;
    }
    files.insert(files.end(), {image, data});
  }
}

void require_inputs_kept(const Results& results, const std::filesystem::path& folder,
                         const std::vector<OutputFile>& files) {
  for (const InputFile& input : input_files(results)) {
    const std::filesystem::path path = results.input.folder / input.path;
    for (const OutputFile& file : files) {
      std::error_code absent;
      if (path.filename() == std::filesystem::path(file.name).filename() &&
          std::filesystem::equivalent(path, folder / file.name, absent)) {
        reject("{}: this input has the name of an output; rename it, or write to another folder",
               path.string());
      }
    }
  }
}

}  // namespace

std::string to_html(const Results& results) {
  return render_html(design_basis(results));
}

void write_report(const Results& results, const std::filesystem::path& folder) {
  const Stage stage("Writing the report");
  std::vector<OutputFile> files;
  std::vector<OutputFile> pages;
  parallel_invoke({[&] {
                     files = csv_tables(results);
                     files.push_back({.name = "resolved-case.toml",
                                      .content = resolved_case_file(results.input)});
                     files.push_back({.name = "results.json", .content = to_json(results)});
                   },
                   [&] {
                     const Document document = design_basis(results);
                     add_figure_files(document, pages);
                     pages.push_back({.name = "report.md", .content = render_markdown(document)});
                     pages.push_back({.name = "report.html", .content = render_html(document)});
                   }});
  std::ranges::move(pages, std::back_inserter(files));
  require_inputs_kept(results, folder, files);
  replace_files(folder, files);
}

}  // namespace stormcrest
