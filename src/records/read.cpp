#include "stormcrest/records/read.hpp"

#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "records/column_choice.hpp"
#include "records/file_bytes.hpp"
#include "records/file_list.hpp"
#include "records/merge.hpp"
#include "records/parse_file.hpp"

namespace stormcrest {
namespace {

struct Reading {
  std::optional<FileSeries> series;
  std::string why_skipped;
};

Reading read_file(const ListedFile& file, const FileOptions& options) {
  std::string bytes = read_file_bytes(file.path);
  try {
    Reading reading{.series = parse_file(std::move(bytes), file.path.filename().string(), options)};
    reading.series->source.path = file.path.string();
    return reading;
  } catch (const NotARecord& error) {
    if (file.from_folder) {
      return {.why_skipped = fmt::format("{}: {}", file.path.string(), error.what())};
    }
    reject("{}: {}", file.path.string(), error.what());
  } catch (const InputError& error) {
    reject("{}: {}", file.path.string(), error.what());
  }
}

void warn_of_assumptions(const std::vector<FileSeries>& files, Warnings& warnings) {
  std::vector<std::string> without_unit;
  std::vector<std::string> without_zone;
  for (const FileSeries& file : files) {
    if (file.assumed_metres) {
      without_unit.push_back(file.source.path);
    }
    if (file.assumed_utc) {
      without_zone.push_back(file.source.path);
    }
  }
  if (!without_unit.empty()) {
    warn(warnings, "assumed_metres",
         "Hs has no stated unit in {}, and is read in metres. To confirm or change that, set {}.",
         list_in_words(without_unit, 2), setting_name("height_unit"));
  }
  if (!without_zone.empty()) {
    warn(warnings, "assumed_utc",
         "Times have no known zone in {}, and are read as UTC. To confirm or change that, set {}.",
         list_in_words(without_zone, 2), setting_name("time_zone"));
  }
}

}  // namespace

Record read_sources(const std::vector<RecordSource>& sources, const Selection& selection) {
  std::vector<FileSeries> series;
  std::vector<std::string> skipped;
  Warnings warnings;
  for (const RecordSource& source : sources) {
    const std::vector<ListedFile> files = list_files(source.paths);
    std::vector<Reading> readings(files.size());
    parallel_for(files.size(),
                 [&](std::size_t i) { readings[i] = read_file(files[i], source.options); });
    bool options_used = source.options == FileOptions();
    for (Reading& reading : readings) {
      if (reading.series) {
        options_used |= reading.series->takes_options;
        series.push_back(std::move(*reading.series));
      } else {
        skipped.push_back(reading.why_skipped);
      }
    }
    if (!options_used) {
      warn(warnings, "options_unused",
           "Settings for columns, units and times apply to tables and NetCDF files, and {} has "
           "none.",
           source.paths.front().string());
    }
  }
  if (series.empty()) {
    reject("{}",
           skipped.empty() ? "no record files were given; name at least one" : skipped.front());
  }
  for (const std::string& reason : skipped) {
    warn(warnings, "files_skipped", "Left out {}.", reason);
  }
  warn_of_assumptions(series, warnings);
  Record record = merge_series(std::move(series), selection);
  append(record.warnings, warnings);
  return record;
}

Record read_record(const std::vector<std::filesystem::path>& paths) {
  return read_sources({{.paths = paths}});
}

}  // namespace stormcrest
