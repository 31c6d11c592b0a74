#include "records/merge.hpp"

#include <algorithm>
#include <tuple>

#include "core/calendar.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "records/exposure.hpp"

namespace stormcrest {
namespace {

/// By time; at one instant the higher Hs comes first, then the row with more columns filled.
bool precedes(const Sample& a, const Sample& b) {
  if (a.time != b.time) {
    return a.time < b.time;
  }
  return std::tie(a.hs_m, a.peak_period_s, a.mean_period_s, a.from_direction_deg) >
         std::tie(b.hs_m, b.peak_period_s, b.mean_period_s, b.from_direction_deg);
}

void keep_one_per_instant(std::vector<Sample>& samples, RowCounts& rows) {
  if (!std::is_sorted(samples.begin(), samples.end(), precedes)) {
    std::sort(samples.begin(), samples.end(), precedes);
  }
  std::size_t kept = 0;
  for (const Sample& sample : samples) {
    if (kept == 0 || samples[kept - 1].time != sample.time) {
      samples[kept++] = sample;
    } else {
      ++(samples[kept - 1].hs_m == sample.hs_m ? rows.duplicates : rows.conflicts);
    }
  }
  samples.resize(kept);
}

void absorb(FileSeries file, Record& record) {
  RowCounts& rows = record.quality.rows;
  rows.read += file.rows.read;
  rows.missing += file.rows.missing;
  rows.unreadable += file.rows.unreadable;
  rows.zeros += std::erase_if(file.samples, [](const Sample& sample) { return sample.hs_m == 0; });
  if (file.rows.unreadable > 0) {
    warn(record.warnings, "unreadable_rows",
         "{}: {} could not be read and left out, the first at line {}. Check that the file is "
         "complete.",
         file.source.path, count_of(file.rows.unreadable, "row"), file.first_unreadable_line);
  }
  file.source.samples = file.samples.size();
  record.synthetic |= file.source.synthetic;
  record.samples.insert(record.samples.end(), file.samples.begin(), file.samples.end());
  if (!file.source.path.empty()) {
    record.sources.push_back(std::move(file.source));
  }
}

std::string describe_sources(const Record& record) {
  std::vector<std::string> names;
  names.reserve(record.sources.size());
  for (const SourceFile& source : record.sources) {
    names.push_back(source.path);
  }
  return names.empty() ? "the record" : list_in_words(names, 2);
}

}  // namespace

Record merge_series(std::vector<FileSeries> files) {
  Record record;
  std::size_t total = 0;
  for (const FileSeries& file : files) {
    total += file.samples.size();
  }
  record.samples.reserve(total);
  for (FileSeries& file : files) {
    absorb(std::move(file), record);
  }
  RowCounts& rows = record.quality.rows;
  if (record.samples.empty()) {
    reject(
        "{}: no wave data in {} ({} without a wave height, {} zero, {} unreadable); the station "
        "may not measure waves, so choose a wave buoy",
        describe_sources(record), count_of(rows.read, "row"), rows.missing, rows.zeros,
        rows.unreadable);
  }
  keep_one_per_instant(record.samples, rows);
  weigh_by_exposure(record);
  if (record.observed_years == 0) {
    reject("{}: a single wave height covers no time; give a longer record",
           describe_sources(record));
  }
  if (rows.conflicts > 0) {
    warn(record.warnings, "conflicting_rows",
         "Rows that repeat a time with a different Hs: {}. The higher value was kept.",
         rows.conflicts);
  }
  if (record.synthetic) {
    warn(record.warnings, "synthetic_record",
         "The record is synthetic. The results describe no real site and are not for design.");
  }
  return record;
}

Record make_record(std::vector<Sample> samples) {
  for (const Sample& sample : samples) {
    if (!(sample.hs_m >= 0 && sample.hs_m < 99)) {
      reject("Hs at {} is {} m; leave missing values out", to_iso8601(sample.time), sample.hs_m);
    }
  }
  std::vector<FileSeries> files(1);
  files.front().rows.read = samples.size();
  files.front().samples = std::move(samples);
  return merge_series(std::move(files));
}

}  // namespace stormcrest
