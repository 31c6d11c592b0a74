#include "records/table.hpp"

#include <algorithm>

#include "core/require.hpp"
#include "records/column_choice.hpp"
#include "records/height_units.hpp"
#include "records/quality_flags.hpp"
#include "records/table_time.hpp"

namespace stormcrest {
namespace {

/// Turns the rows under one header into samples.
class RowReader {
 public:
  RowReader(const TableHeader& header, const FileOptions& options, Conventions& conventions)
      : header_(header),
        options_(options),
        columns_(choose_columns(header.labels, header.labels, options)),
        flags_(options.accept_flags, columns_.flag ? header.labels[*columns_.flag].text : ""),
        conventions_(read_conventions(header, header.labels[columns_.hs], conventions)),
        time_(header, conventions_, options),
        unit_(options.height_unit ? options.height_unit
                                  : unit_in(header.labels[columns_.hs].remarks)),
        splitter_(header) {
    unit_ = unit_ ? unit_ : conventions_.unit;
    conventions_.missing.insert(conventions_.missing.end(), options.missing.begin(),
                                options.missing.end());
    if (!options.station.empty() && !columns_.station) {
      reject("it has no station column; remove {}", setting_name("station"));
    }
  }

  void describe(FileSeries& series) const {
    series.source.format = conventions_.format;
    series.source.reading =
        describe_columns(columns_, header_.labels, unit_.value_or(HeightUnit::metres)) +
        (columns_.flag ? fmt::format(" ({})", flags_.describe()) : "") + "; " + time_.description();
    series.assumed_utc |= time_.assumes_utc();
  }

  enum class Outcome { used, empty, unreadable };

  Outcome read(std::string_view line, FileSeries& series) {
    const Cells& split = splitter_.split(line);
    if (!split.empty() && filled_width(split) == 0) {
      return Outcome::empty;
    }
    if (split.size() < header_.fewest_cells || filled_width(split) > header_.labels.size()) {
      return Outcome::unreadable;
    }
    cells_ = split;
    cells_.resize(header_.labels.size());
    const std::optional<Time> time = time_.read(cells_);
    const std::optional<Height> height = read_height();
    if (!time || !height) {
      return Outcome::unreadable;
    }
    const std::string station = columns_.station ? to_lower(cells_[*columns_.station]) : "";
    if (!options_.station.empty() && station != to_lower(options_.station)) {
      ++series.rows.excluded;
      return Outcome::used;
    }
    series.add_station(station);
    if (!height->metres) {
      ++series.rows.missing;
      return Outcome::used;
    }
    series.assumed_metres |= height->assumed;
    const Sample sample{.time = *time,
                        .hs_m = *height->metres,
                        .peak_period_s = as_period(number(columns_.peak_period)),
                        .mean_period_s = as_period(number(columns_.mean_period)),
                        .from_direction_deg = as_direction(number(columns_.direction))};
    if (columns_.flag && !flags_.accepts(cells_[*columns_.flag])) {
      series.flagged.push_back(sample);
    } else {
      series.add(sample);
    }
    return Outcome::used;
  }

 private:
  struct Height {
    std::optional<double> metres{};  ///< Empty if missing.
    bool assumed = false;
  };

  bool is_missing_code(double value) const {
    return std::count(conventions_.missing.begin(), conventions_.missing.end(), value) > 0;
  }

  std::optional<double> number(std::optional<std::size_t> column) const {
    const std::optional<double> value =
        column ? cell_number(before_unit(cells_[*column])) : std::nullopt;
    return value && !is_missing_code(*value) ? value : std::nullopt;
  }

  /// Empty if the cell is unreadable.
  std::optional<Height> read_height() const {
    const std::string_view cell = cells_[columns_.hs];
    if (is_blank_cell(cell)) {
      return Height{};
    }
    const std::string_view digits = before_unit(cell);
    const std::optional<HeightUnit> unit =
        digits == cell ? unit_ : height_unit_named(cell.substr(digits.size()));
    const std::optional<double> value = cell_number(digits);
    // In small units the comma of 1,234 may part thousands.
    const bool grouped = (unit == HeightUnit::centimetres || unit == HeightUnit::millimetres) &&
                         digits.size() > 4 && digits[digits.size() - 4] == ',';
    if (!value || grouped || (digits != cell && !unit)) {
      return std::nullopt;
    }
    if (is_missing_code(*value)) {
      return Height{};
    }
    return Height{.metres = to_metres(*value, unit.value_or(HeightUnit::metres)), .assumed = !unit};
  }

  const TableHeader& header_;
  const FileOptions& options_;
  Columns columns_;
  FlagRule flags_;
  Conventions conventions_;
  TableTime time_;
  std::optional<HeightUnit> unit_;
  RowSplitter splitter_;
  Cells cells_;
};

/// Reads the rows under a header. Returns where another header starts, if one does.
std::optional<Lines> read_rows(const TableHeader& header, const FileOptions& options,
                               Conventions& conventions, FileSeries& series) {
  RowReader reader(header, options, conventions);
  reader.describe(series);
  for (const std::string_view line : header.preamble) {
    series.read_remark(line);
  }
  for (Lines rows = header.data, before = rows; rows.next(); before = rows) {
    const RowReader::Outcome outcome = reader.read(rows.line(), series);
    if (outcome == RowReader::Outcome::unreadable) {
      if (!header.line.empty() && starts_table(before, header.delimiter, options)) {
        return before;
      }
      if (is_remark(rows.line())) {
        continue;
      }
      series.count_unreadable(rows.number());
    }
    series.rows.read += outcome == RowReader::Outcome::empty ? 0 : 1;
  }
  return std::nullopt;
}

}  // namespace

FileSeries parse_table(std::string_view text, const FileOptions& options) {
  FileSeries series{.takes_options = true};
  Conventions conventions;
  const std::string rows = join_quoted_lines(text);
  for (std::optional<Lines> rest = Lines(rows); rest;) {
    rest = read_rows(find_table_header(*rest, options), options, conventions, series);
  }
  return series;
}

}  // namespace stormcrest
