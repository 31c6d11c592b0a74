#include "records/table/table_header.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/require.hpp"
#include "io/table_cells.hpp"
#include "records/column_choice.hpp"
#include "records/file_series.hpp"
#include "records/limits.hpp"
#include "records/table/narrow_table.hpp"
#include "records/time_text.hpp"

namespace stormcrest {
namespace {

constexpr std::array<char, 5> delimiters{'\t', ';', ',', '|', ' '};
constexpr int most_rows_under_header = 4;

std::vector<Label> labels_of(std::string_view line, char delimiter) {
  line.remove_prefix(line.starts_with('#') || line.starts_with('%') ? 1 : 0);
  CellSplitter splitter(delimiter);
  const Cells& cells = splitter.split(line);
  std::vector<Label> labels;
  const auto unclosed = [](std::string_view cell) {
    return std::count(cell.begin(), cell.end(), '(') - std::count(cell.begin(), cell.end(), ')');
  };
  const std::size_t width = filled_width(cells);
  for (std::size_t i = 0; i < width; ++i) {
    // A comma without quotes, as in "Direction (deg, true)", does not end the name.
    if (i + 1 < width && unclosed(cells[i]) > 0 && unclosed(cells[i + 1]) < 0) {
      labels.emplace_back(fmt::format("{}{} {}", cells[i], delimiter, cells[i + 1]));
      ++i;
    } else {
      labels.emplace_back(cells[i]);
    }
  }
  return labels;
}

/// A row of data holds a date, a count that could be a time, or at least a date's worth of numbers.
bool is_data_row(std::string_view line, char delimiter) {
  if (is_remark(line)) {
    return false;
  }
  CellSplitter splitter(delimiter);
  const Cells& cells = splitter.split(line);
  int numbers = 0;
  int words = 0;
  bool dated = false;
  for (const std::string_view cell : cells) {
    const bool date = !cell_number(cell) && parse_stamp(cell);
    dated |= date;
    ++(!date && (cell_number(before_unit(cell)) || is_blank_cell(cell)) ? numbers : words);
  }
  return filled_width(cells) > 0 && (dated ? numbers >= 1 : numbers >= 2 && numbers > words) &&
         std::any_of(line.begin(), line.end(), is_digit);
}

std::size_t usual_width(Lines rows, char delimiter) {
  CellSplitter splitter(delimiter);
  std::map<std::size_t, int> counts;
  for (int row = 0; row < 50 && rows.next(); ++row) {
    ++counts[splitter.split(rows.line()).size()];
  }
  return std::max_element(counts.begin(), counts.end(),
                          [](const auto& a, const auto& b) { return a.second < b.second; })
      ->first;
}

bool names_hs(std::string_view line, char delimiter, const FileOptions& options) {
  const std::vector<Label> labels = labels_of(line, delimiter);
  return labels.size() > 1 && !hs_candidates(labels, options).empty() &&
         !is_data_row(line, delimiter);
}

/// Accounts for rows that are wider than the header: R numbers its rows in a column without a name,
/// and white space parts a clock from its date.
void fit_to_rows(TableHeader& header, std::string_view first_row, std::size_t width) {
  CellSplitter splitter(header.delimiter);
  const Cells& cells = splitter.split(first_row);
  if (width > header.labels.size() && is_one_of(cells.front(), "0 1") && !cells.back().empty()) {
    header.labels.insert(header.labels.begin(), Label(""));
  }
  header.clock_apart =
      header.delimiter == ' ' && width > header.labels.size() && contains(first_row, ":");
}

/// The units of a line such as "% [ ] [m] [degr]". Empty if it holds anything else.
Cells bracketed_units(std::string_view line) {
  Cells units;
  line = trim(trim(line).substr(is_remark(line) ? 1 : 0));
  while (line.starts_with('[') || line.starts_with('(')) {
    const std::size_t close = std::min(line.find_first_of(")]"), line.size() - 1);
    units.push_back(line.substr(0, close + 1));
    line = trim(line.substr(close + 1));
  }
  return line.empty() ? units : Cells();
}

/// Takes a line between the header and the data as a row of units.
void read_units(std::string_view line, TableHeader& header) {
  CellSplitter splitter(header.delimiter);
  const Cells bracketed = header.delimiter == ' ' ? bracketed_units(line) : Cells();
  const Cells& units = bracketed.empty() ? splitter.split(line) : bracketed;
  header.preamble.push_back(line);
  if (header.delimiter == ' ' && units.size() != header.labels.size()) {
    header.loose_units = contains(line, "--") || trim(line).size() < 2 ? header.loose_units : line;
    return;
  }
  for (std::size_t i = 0; i < std::min(units.size(), header.labels.size()); ++i) {
    header.labels[i].remarks.append(" ").append(units[i]);
  }
}

/// Completes a header from the lines under it. False if data does not follow.
bool find_data(TableHeader& header, Lines lines, const FileOptions& options) {
  for (int passed = 0; passed <= most_rows_under_header; ++passed) {
    header.data = lines;
    if (!lines.next()) {
      return false;
    }
    if (is_data_row(lines.line(), header.delimiter)) {
      const std::size_t width = usual_width(header.data, header.delimiter);
      fit_to_rows(header, lines.line(), width);
      // Only a delimiter can show that a cell is absent from the end rather than the middle.
      header.fewest_cells =
          header.delimiter == ' ' ? header.labels.size() : std::min(header.labels.size(), width);
      return true;
    }
    if (!parse_integer(options.hs_column) && names_hs(lines.line(), header.delimiter, options)) {
      return false;  // The upper line was a title.
    }
    if (options.hs_column.empty() && has_value_column(labels_of(lines.line(), header.delimiter))) {
      return false;  // The upper line was the title of a table with one column of values.
    }
    read_units(lines.line(), header);
  }
  return false;
}

/// The header on the current line, if it names Hs and has data under it.
std::optional<TableHeader> header_at(Lines lines, char delimiter, const FileOptions& options) {
  if (!names_hs(lines.line(), delimiter, options)) {
    return std::nullopt;
  }
  TableHeader header{
      .delimiter = delimiter, .labels = labels_of(lines.line(), delimiter), .line = lines.line()};
  if (!find_data(header, lines, options)) {
    return std::nullopt;
  }
  // A position fits any line, so then a title is told from the header by its width.
  const std::size_t width = usual_width(header.data, delimiter);
  const std::vector<std::size_t> hs =
      hs_candidates(header.labels, options);  // Units may rule it out.
  const bool fits = !hs.empty() && width > hs.front() &&
                    (!parse_integer(options.hs_column) || width <= header.labels.size() + 1);
  return fits ? std::optional(std::move(header)) : std::nullopt;
}

/// The header on the current line, if it has one column of values that holds Hs.
std::optional<TableHeader> narrow_header_at(Lines lines, char delimiter,
                                            const std::vector<std::string_view>& above,
                                            const FileOptions& options) {
  TableHeader header{
      .delimiter = delimiter, .labels = labels_of(lines.line(), delimiter), .line = lines.line()};
  if (header.labels.size() < 2 || !has_value_column(header.labels)) {
    return std::nullopt;
  }
  if (Lines below = lines; below.next() && names_hs(below.line(), delimiter, options) &&
                           labels_of(below.line(), delimiter).size() > header.labels.size()) {
    return std::nullopt;  // It is a title over a wider header.
  }
  header.preamble = above;
  // The rows of a long table name Hs, and must not be taken for a header under a title.
  return find_data(header, lines, {.hs_column = "1"}) && recognise_narrow_table(header, options)
             ? std::optional(std::move(header))
             : std::nullopt;
}

/// The delimiters that occur in a line, the most frequent first and white space last.
std::string delimiters_in(std::string_view line) {
  std::string found;
  std::copy_if(delimiters.begin(), delimiters.end() - 1, std::back_inserter(found), [&](char c) {
    return contains(line, {&c, 1});
  });
  std::stable_sort(found.begin(), found.end(), [&](char a, char b) {
    return std::count(line.begin(), line.end(), a) > std::count(line.begin(), line.end(), b);
  });
  return found + ' ';
}

/// In a row of numbers a comma may be decimal, so the other delimiters come first.
std::optional<char> delimiter_of_data(std::string_view line) {
  for (const char delimiter : delimiters) {
    if (is_data_row(line, delimiter)) {
      return delimiter;
    }
  }
  return std::nullopt;
}

std::vector<Label> stated_labels(const std::vector<std::string>& columns) {
  const std::vector<std::string> known{
      "year",       "month",          "day",  "hour",    "minute", "second",
      "date",       "time",           "hs",   "tp",      "tm",     "direction",
      "wind_speed", "wind_direction", "flag", "station", "skip"};
  std::vector<Label> labels;
  for (const std::string& column : columns) {
    if (std::find(known.begin(), known.end(), to_lower(trim(column))) == known.end()) {
      reject("{} has \"{}\"; did you mean \"{}\"? The choices are {}", setting_name("columns"),
             column, nearest_word(column, known), join(known, ", "));
    }
    labels.emplace_back(to_lower(column));
  }
  if (labels_named(labels, "hs").size() != 1) {
    reject("{} must name hs exactly once", setting_name("columns"));
  }
  return labels;
}

/// For a file in which no header names Hs.
TableHeader header_from_options(Lines lines, const FileOptions& options) {
  TableHeader header{.data = lines};
  std::optional<char> delimiter;
  while (!delimiter && header.preamble.size() < most_lines_above_header && lines.next()) {
    delimiter = delimiter_of_data(lines.line());
    if (!delimiter) {
      header.preamble.push_back(lines.line());
      header.data = lines;
    }
  }
  if (!delimiter) {
    throw NotARecord(
        "not a wave record: it has no NDBC header, and no table with a wave height and rows of "
        "data; leave it out");
  }
  header.delimiter = *delimiter;
  const std::size_t width = usual_width(header.data, header.delimiter);
  if (!options.columns.empty()) {
    header.labels = stated_labels(options.columns);
    header.fewest_cells = header.labels.size();
    if (width != header.labels.size() &&
        width != header.labels.size() + (*delimiter == ' ' ? 0 : 1)) {
      reject(
          "its rows have {} fields, but {} names {}; name every field, with skip for unused ones",
          width, setting_name("columns"), header.labels.size());
    }
    return header;
  }
  const auto fits = [&](std::string_view line) {
    const std::size_t names = labels_of(line, header.delimiter).size();
    return names + 1 >= width && names <= width && names > 1;
  };
  for (auto above = header.preamble.rbegin(); above != header.preamble.rend(); ++above) {
    // The lower of two lines that fit is a row of units.
    if (fits(*above) && (above + 1 == header.preamble.rend() || !fits(*(above + 1)))) {
      const std::vector<Label> labels = labels_of(*above, header.delimiter);
      if (!options.hs_column.empty()) {
        named_column(labels, "hs_column", options.hs_column);
      }
      throw NotARecord(fmt::format("no wave height among the columns {}; name it with {}",
                                   list_labels(labels), setting_name("hs_column")));
    }
  }
  reject(
      "its rows of {} fields have no header (line {}: `{}`), and their order cannot be assumed; "
      "state it with {}, such as year,month,day,hour,minute,hs,tp,tm,direction",
      width, lines.number(), trim(lines.line()).substr(0, 100), setting_name("columns"));
}

}  // namespace

bool starts_table(Lines lines, char delimiter, const FileOptions& options) {
  return lines.next() && header_at(lines, delimiter, options);
}

TableHeader find_table_header(Lines lines, const FileOptions& options) {
  const Lines top = lines;
  std::vector<std::string_view> preamble;
  while (preamble.size() < most_lines_above_header && lines.next()) {
    const std::string_view line = lines.line();
    for (const char delimiter : delimiters_in(line)) {
      if (std::optional<TableHeader> header = header_at(lines, delimiter, options)) {
        header->preamble.insert(header->preamble.begin(), preamble.begin(), preamble.end());
        header->line_above = preamble.empty() ? "" : preamble.back();
        return std::move(*header);
      }
      if (std::optional<TableHeader> header =
              narrow_header_at(lines, delimiter, preamble, options)) {
        return std::move(*header);
      }
    }
    preamble.push_back(line);
  }
  return header_from_options(top, options);
}

}  // namespace stormcrest
