#include "stormcrest/records/read.hpp"

#include "core/parallel.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "records/file_bytes.hpp"
#include "records/file_list.hpp"
#include "records/merge.hpp"
#include "records/ndbc_standard.hpp"

namespace stormcrest {
namespace {

[[noreturn]] void reject_format(const ListedFile& file) {
  reject(
      "{}: not an NDBC standard meteorological file, whose header starts with YY MM DD hh and "
      "names WVHT; leave it out of the record",
      file.path.string());
}

}  // namespace

Record read_record(const std::vector<std::filesystem::path>& paths) {
  const std::vector<ListedFile> files = list_files(paths);
  std::vector<std::optional<FileSeries>> parsed(files.size());
  parallel_for(files.size(), [&](std::size_t i) {
    parsed[i] = parse_ndbc_standard(read_file_bytes(files[i].path));
  });

  std::vector<FileSeries> series;
  std::vector<std::string> skipped;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (parsed[i]) {
      parsed[i]->source.path = files[i].path.string();
      series.push_back(std::move(*parsed[i]));
    } else if (files[i].from_folder) {
      skipped.push_back(files[i].path.string());
    } else {
      reject_format(files[i]);
    }
  }
  if (series.empty()) {
    reject_format(files.front());
  }
  Record record = merge_series(std::move(series));
  if (!skipped.empty()) {
    warn(record.warnings, "files_skipped", "Not wave records, and left out: {}.",
         list_in_words(skipped));
  }
  return record;
}

}  // namespace stormcrest
