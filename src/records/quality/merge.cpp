// Turns the rows of several files into one record, and accounts for every row that is left out.
//
// The order matters. Rows that are wrong in themselves go first, so that they cannot displace a
// good row at the same time. Spikes are judged after the files are merged, when each sample has its
// true neighbours. Observed time comes last, so that it counts only the samples that are kept.

#include "records/quality/merge.hpp"

#include <algorithm>

#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "core/warnings.hpp"
#include "records/limits.hpp"
#include "records/quality/exposure.hpp"
#include "records/quality/overlap.hpp"
#include "records/quality/review.hpp"
#include "records/quality/spikes.hpp"
#include "records/quality/wind_quality.hpp"

namespace stormcrest {
namespace {

/// Removes the samples of one file that are unwanted or wrong in themselves.
void screen(FileSeries& file, const Selection& selection, QualityReport& quality) {
  RowCounts& rows = quality.rows;
  const auto unwanted = [&](const Sample& sample) { return !is_selected(selection, sample.time); };
  const auto list = [&](const Sample& sample, RemovalReason reason) {
    quality.removals.push_back({.time = sample.time, .hs_m = sample.hs_m, .reason = reason});
  };
  std::erase_if(file.samples, [&](const Sample& sample) {
    if (unwanted(sample)) {
      ++rows.excluded;
    } else if (sample.hs_m == 0) {
      ++rows.zeros;
    } else if (sample.hs_m > highest_possible_hs_m) {
      ++rows.impossible;
      list(sample, RemovalReason::impossible);
    } else {
      return false;
    }
    return true;
  });
  rows.excluded += std::erase_if(file.flagged, unwanted);
  rows.flagged += file.flagged.size();
  for (const Sample& sample : file.flagged) {
    list(sample, RemovalReason::flagged);
  }
}

void account_for(const FileSeries& file, Record& record) {
  RowCounts& rows = record.quality.rows;
  rows.read += file.rows.read;
  rows.missing += file.rows.missing;
  rows.unreadable += file.rows.unreadable;
  rows.excluded += file.rows.excluded;
  if (file.rows.unreadable > 0) {
    warn(record.warnings, "unreadable_rows",
         "{}: {} could not be read, the first at line {}. Any storm in them is missing from the "
         "results. Check that the file is complete.",
         file.source.path, count_of(file.rows.unreadable, "row"), file.first_unreadable_line);
  }
  record.synthetic |= file.source.synthetic;
  if (!file.source.path.empty()) {
    record.sources.push_back(file.source);
    record.sources.back().samples = file.samples.size();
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

[[noreturn]] void reject_empty(const Record& record) {
  const RowCounts& rows = record.quality.rows;
  if (rows.read == 0) {
    reject(
        "{}: no wave data: there are no rows of wave height or spectral density; add a file that "
        "has them",
        describe_sources(record));
  }
  std::string_view remedy = "the station may not measure waves, so choose a wave buoy";
  if (rows.excluded > 0) {
    remedy = "check the dates and station that you chose";
  } else if (rows.flagged > 0) {
    remedy = "if the flags follow another scheme, list the good ones in accept_flags";
  }
  reject("{}: no wave data in {} ({} without a wave height, {} zero, {} flagged, {} excluded); {}",
         describe_sources(record), count_of(rows.read, "row"), rows.missing, rows.zeros,
         rows.flagged, rows.excluded, remedy);
}

Record merge_waves(std::vector<FileSeries>& files, const Selection& selection) {
  Record record;
  QualityReport& quality = record.quality;
  std::size_t total = 0;
  for (FileSeries& file : files) {
    screen(file, selection, quality);
    account_for(file, record);
    total += file.samples.size();
  }
  require_sample_count(total);
  record.samples = resolve_overlaps(files, quality.rows);
  if (record.samples.empty()) {
    reject_empty(record);
  }
  for (const FileSeries& file : files) {
    attach_directions(file.directions, record.samples);
  }
  if (!selection.keep_spikes) {
    const std::vector<Removal> spikes = remove_spikes(record.samples);
    quality.rows.spikes = spikes.size();
    quality.removals.insert(quality.removals.end(), spikes.begin(), spikes.end());
  }
  weigh_by_exposure(record);
  if (record.observed_years == 0) {
    reject("{}: a single wave height covers no time; give a longer record",
           describe_sources(record));
  }
  review_quality(record);
  review_flag_guesses(files, selection, record);
  return record;
}

}  // namespace

Record merge_series(std::vector<FileSeries> files, const Selection& selection) {
  if (selection.keep.to < selection.keep.from) {
    reject("the last date to keep is before the first; exchange from and to");
  }
  Record record;
  WindRecord wind;
  Warnings of_wind;
  // The two change different members of the files.
  parallel_invoke({[&] { record = merge_waves(files, selection); },
                   [&] { wind = merge_wind(files, selection, of_wind); }});
  record.wind = std::move(wind);
  append(record.warnings, of_wind);
  return record;
}

Record make_record(std::vector<Sample> samples, const Selection& selection) {
  for (const Sample& sample : samples) {
    if (!(sample.hs_m >= 0 && sample.hs_m < 99) || !as_record_time(sample.time)) {
      reject(
          "a sample has an Hs of {} m at {} s from 1970; leave out missing values, and keep to the "
          "years {} to {}",
          sample.hs_m, sample.time.time_since_epoch().count(), earliest_year, latest_year);
    }
  }
  std::vector<FileSeries> files(1);
  files.front().rows.read = samples.size();
  files.front().samples = std::move(samples);
  return merge_series(std::move(files), selection);
}

}  // namespace stormcrest
