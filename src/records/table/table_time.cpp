#include "records/table/table_time.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/calendar.hpp"
#include "core/require.hpp"
#include "records/column_choice.hpp"
#include "records/file_series.hpp"

namespace stormcrest {
namespace {

constexpr std::string_view time_words =
    "time date datetime timestamp stamp utc gmt epoch unix unixtime data ora orario dataora fecha "
    "hora fechahora tempo tiempo dt";

/// The columns named for the year, month, day, hour, minute and second, as far as they go.
std::vector<std::size_t> part_columns(const std::vector<Label>& labels, std::size_t first_part) {
  constexpr std::array<std::string_view, 6> names{
      "year yr yy yyyy y anno ano anio aa aaaa",
      "month mo mon mm m mese mes",
      "day dy dd d giorno gg dia",
      "hour hours hr hh h hhmm hrmn ora ore hora",
      "minute minutes min mn mi mm minuto minuti minutos",
      "second seconds sec ss secondo secondi segundo segundos"};
  std::vector<std::size_t> columns;
  for (std::size_t part = first_part; part < names.size(); ++part) {
    // "MM" is the month or, after the hour, the minute.
    const auto found = std::find_if(labels.begin(), labels.end(), [&](const Label& label) {
      const auto index = static_cast<std::size_t>(&label - labels.data());
      return is_one_of(label.joined, names[part]) &&
             (label.joined != "mm" || part < 4 ||
              (index > columns.back() && std::count(columns.begin(), columns.end(), index) == 0));
    });
    if (found == labels.end()) {
      break;
    }
    columns.push_back(found - labels.begin());
  }
  return columns;
}

std::optional<Stamp> parse_clock(std::string_view text) {
  const std::optional<Stamp> stamp = parse_stamp(std::string("2000-01-01 ").append(text));
  return stamp && stamp->seconds ? stamp : std::nullopt;
}

std::optional<TimeCount> stated_count(const Label& label) {
  const std::optional<TimeCount> count = parse_time_count(label.remarks);
  return count ? count : parse_time_count(label.text);
}

int date_rank(const Label& label, std::string_view cell) {
  const std::optional<double> number = cell_number(cell);
  const bool named = label.has(time_words);
  if (stated_count(label) || (named && number && std::abs(*number) > 240000)) {
    return 3;
  }
  if (number) {
    return named && *number > 10000 ? 2 : 0;
  }
  if (!parse_stamp(cell)) {
    return 0;
  }
  return 1 + (named ? 3 : 0) + (TimeZone::mentioned_in(label.text + " " + label.remarks) ? 1 : 0);
}

/// The row from which the form of the time is learned. That is the first row with a date, if the
/// table's first row has text or nothing in that column. Otherwise it is the table's first row.
std::string_view telling_row(const TableHeader& header) {
  constexpr int most_rows_tried = 10;
  // Cells last only until their splitter's next row, so the first row has a splitter of its own.
  RowSplitter first_splitter(header);
  RowSplitter splitter(header);
  Lines rows = header.data;
  rows.next();
  const std::string_view first = rows.line();
  Cells first_cells = first_splitter.split(first);
  first_cells.resize(header.labels.size());
  const bool in_parts = part_columns(header.labels, 0).size() >= 3;
  for (int row = 0; row < most_rows_tried && !in_parts && (row == 0 || rows.next()); ++row) {
    const Cells& cells = splitter.split(rows.line());
    for (std::size_t i = 0; i < std::min(cells.size(), first_cells.size()); ++i) {
      if (date_rank(header.labels[i], cells[i]) > 0 && (row == 0 || !cell_number(first_cells[i]))) {
        return rows.line();
      }
    }
  }
  return first;
}

/// What the dates of a table show about their order.
struct OrderEvidence {
  std::string example;  ///< The first date that needs an order.
  std::size_t day_first_line = 0;
  std::size_t month_first_line = 0;
  std::size_t first_changes = 0;
  std::size_t last_changes = 0;
  bool short_years = false;
  std::array<int, 3> previous{};

  void add(const Stamp& stamp, std::size_t line) {
    const auto [first, second, third] = stamp.date;
    if (first > 12 && second <= 12 && day_first_line == 0) {
      day_first_line = line;
    }
    if (second > 12 && first <= 12 && month_first_line == 0) {
      month_first_line = line;
    }
    first_changes += first != previous[0] ? 1 : 0;
    last_changes += third != previous[2] ? 1 : 0;
    short_years |= stamp.short_year;
    previous = stamp.date;
  }
};

/// From a pattern such as "Data (gg/mm/aaaa)".
std::optional<DateOrder> order_in_label(const Label& label) {
  const std::string pattern = join(words_of(to_lower(label.text + " " + label.remarks)), " ");
  if (contains(pattern, "yy mm dd")) {
    return DateOrder::year_first;
  }
  if (contains(pattern, "dd mm") || contains(pattern, "gg mm")) {
    return DateOrder::day_first;
  }
  return contains(pattern, "mm dd") ? std::optional(DateOrder::month_first) : std::nullopt;
}

TableTime::ClockForm clock_form_of(const TableHeader& header, std::size_t column) {
  RowSplitter splitter(header);
  Lines rows = header.data;
  for (int row = 0; row < 200 && rows.next(); ++row) {
    const Cells& cells = splitter.split(rows.line());
    const std::string_view cell = column < cells.size() ? cells[column] : "";
    const double value = cell_number(cell).value_or(0);
    if (value >= 100 && value <= 2400) {
      return TableTime::ClockForm::hhmm;
    }
    if (value > 0 && value < 1 && cell.size() > 4 && !is_digit(cell[1])) {
      return TableTime::ClockForm::day_fraction;
    }
  }
  return TableTime::ClockForm::written;
}

/// A part of a date, padded with zeros. Spreadsheets write 7 as 7.0 too.
std::string padded(std::string_view cell, int width) {
  const std::optional<double> number = cell_number(cell);
  const bool whole = number && *number >= 0 && *number < 1e6 && *number == std::floor(*number);
  return whole ? fmt::format("{:0{}}", static_cast<int>(*number), width) : std::string(cell);
}

std::string_view describe(DateOrder order) {
  constexpr std::array<std::string_view, 3> words{", day first", ", month first", ", year first"};
  return words.at(static_cast<std::size_t>(order));
}

}  // namespace

const Cells& RowSplitter::split(std::string_view line) {
  const Cells& cells = splitter_.split(line);
  if (!clock_apart_) {
    return cells;
  }
  joined_ = cells;
  const auto join_to_previous = [&](const auto& matches) {
    const auto cell =
        std::find_if(joined_.begin() + (joined_.empty() ? 0 : 1), joined_.end(), matches);
    if (cell != joined_.end() && joined_.size() > width_) {
      *(cell - 1) = {(cell - 1)->data(), cell->data() + cell->size()};
      joined_.erase(cell);
    }
  };
  join_to_previous([](std::string_view cell) { return is_one_of(cell, "AM PM am pm"); });
  join_to_previous([](std::string_view cell) { return contains(cell, ":"); });
  return joined_;
}

TableTime::TableTime(const TableHeader& header, const Conventions& conventions,
                     const FileOptions& options)
    : order_(options.date_order), zone_(conventions.zone) {
  RowSplitter splitter(header);
  Cells first_row = splitter.split(telling_row(header));
  first_row.resize(header.labels.size());
  find_zone_column(header, first_row);
  find_columns(header, first_row, options);

  std::vector<Label> used;
  for (const std::vector<std::size_t>* columns : {&date_columns_, &clock_columns_}) {
    for (const std::size_t column : *columns) {
      const Label& label = used.emplace_back(header.labels[column]);
      if (const auto zone = TimeZone::mentioned_in(label.text + " " + label.remarks)) {
        zone_ = zone;
        zone_column_.reset();  // Beside a time in UTC, it is the zone of the site.
      }
    }
  }
  if (!options.time_zone.empty()) {
    zone_ = zone_from_setting(options.time_zone);
  }
  if (zone_column_) {
    zone_cell_ = first_row[*zone_column_];
    zone_ = zone_in(zone_cell_);
  }
  if (clock_columns_.size() == 1) {
    clock_form_ = clock_form_of(header, clock_columns_.front());
  }
  description_ = "time " + list_labels(used);
  if (date_columns_.size() == 1) {
    find_count(used.front(), first_row[date_columns_.front()]);
  }
  if (count_) {
    description_ += fmt::format(" counted from {}", to_readable(count_->origin));
    return;
  }
  const std::optional<Stamp> first = stamp_of(first_row);
  zone_in_rows_ = first && first->zone;
  if (!order_ && date_columns_.size() == 1) {
    const std::optional<DateOrder> stated = order_in_label(used.front());
    settle_order(header, stated ? stated : conventions.date_order);
  }
  description_ += order_ ? describe(*order_) : "";
  if (zone_in_rows_) {
    zone_column_.reset();
    description_ += ", in each row's zone";
  } else {
    description_ += zone_column_
                        ? fmt::format(", in the zone of \"{}\"", header.labels[*zone_column_].text)
                        : ", in " + zone_.value_or(TimeZone()).name();
  }
}

void TableTime::find_zone_column(const TableHeader& header, const Cells& first_row) {
  zone_column_ = column_among(header.labels, offset_names);
  if (zone_column_) {
    offset_heading_ = header.labels[*zone_column_].text;
  } else {
    zone_column_ = column_among(header.labels, "timezone tzone zone tzcd tz fuso fusoorario huso");
  }
  // "Tz" is more often a period. EST is as likely Australian as American.
  if (zone_column_ &&
      (!zone_in(first_row[*zone_column_]) || to_lower(first_row[*zone_column_]) == "est" ||
       (offset_heading_.empty() && cell_number(first_row[*zone_column_]) &&
        header.labels[*zone_column_].joined == "tz"))) {
    zone_column_.reset();
  }
}

std::optional<TimeZone> TableTime::zone_in(std::string_view cell) const {
  return offset_heading_.empty() ? TimeZone::named(cell)
                                 : TimeZone::from_offset(cell, offset_heading_);
}

void TableTime::find_columns(const TableHeader& header, const Cells& first_row,
                             const FileOptions& options) {
  const std::vector<Label>& labels = header.labels;
  const std::vector<std::size_t> parts = part_columns(labels, 0);
  std::vector<int> ranks;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    ranks.push_back(date_rank(labels[i], first_row[i]));
  }
  const std::vector<std::size_t> dates = best_ranked(ranks);
  if (!options.time_column.empty()) {
    date_columns_ = {named_column(labels, "time_column", options.time_column)};
  } else if (parts.size() >= 4 || (parts.size() == 3 && dates.empty())) {
    date_columns_.assign(parts.begin(), parts.begin() + 3);
    clock_columns_.assign(parts.begin() + 3, parts.end());
  } else if (!dates.empty()) {
    date_columns_ = {dates.front()};
  } else {
    reject("no date or time was recognised among the columns {}; name its column with {}",
           list_labels(labels), setting_name("time_column"));
  }
  if (!options.clock_column.empty()) {
    clock_columns_ = {named_column(labels, "clock_column", options.clock_column)};
  }
  const std::string_view date_cell = first_row[date_columns_.front()];
  const std::optional<Stamp> stamp = parse_stamp(date_cell);
  if (!clock_columns_.empty() || (stamp && stamp->seconds.value_or(0) > 0)) {
    return;
  }
  clock_columns_ = part_columns(labels, 3);
  for (std::size_t i = 0; i < labels.size() && clock_columns_.empty(); ++i) {
    const bool plainly_clock = contains(first_row[i], ":") && !(stamp && stamp->seconds);
    if (i != date_columns_.front() && i != zone_column_ &&
        (labels[i].has(time_words) || plainly_clock) && parse_clock(first_row[i])) {
      clock_columns_ = {i};
    }
  }
}

void TableTime::find_count(const Label& label, std::string_view first_cell) {
  count_ = stated_count(label);
  const std::optional<double> number = cell_number(first_cell);
  if (count_ || !number) {
    return;
  }
  // 1996010100 is a compact date: as epoch seconds it would lie in the 2030s.
  const std::optional<Stamp> compact = parse_stamp(first_cell);
  const bool epoch_named = label.has("epoch unix unixtime");
  if (!epoch_named && compact && compact->date[0] >= 1900 &&
      as_record_time(compact->resolve(DateOrder::year_first, {}))) {
    return;
  }
  if (epoch_named || std::abs(*number) > 1e7) {
    count_ = TimeCount();
    while (std::abs(*number) * count_->unit_s > 1e11) {
      count_->unit_s /= 1000;
    }
  } else if (*number > 10000 && *number < 80000 && !label.has("mjd julian")) {
    count_ = TimeCount{.origin = *to_time({.year = 1899, .month = 12, .day = 30}), .unit_s = 86400};
    spreadsheet_days_ = true;
  } else {
    reject(
        "the time \"{}\" in column \"{}\" is a count from an unknown origin; write the origin in "
        "the header, as in \"time (days since 1950-01-01)\"",
        first_cell, label.text);
  }
}

void TableTime::settle_order(const TableHeader& header, std::optional<DateOrder> usual) {
  OrderEvidence evidence;
  RowSplitter splitter(header);
  for (Lines rows = header.data; rows.next();) {
    const Cells& cells = splitter.split(rows.line());
    const std::size_t column = date_columns_.front();
    const auto stamp = column < cells.size() ? parse_stamp(cells[column]) : std::nullopt;
    if (stamp && !stamp->order) {
      evidence.example = evidence.example.empty() ? cells[column] : evidence.example;
      evidence.add(*stamp, rows.number());
    }
  }
  if (evidence.example.empty()) {
    return;
  }
  const std::string remedy = fmt::format("set {} to dmy or mdy", setting_name("date_order"));
  if (evidence.short_years && evidence.last_changes > evidence.first_changes) {
    order_ = DateOrder::year_first;  // Days change more often than years.
  } else if (evidence.day_first_line > 0 && evidence.month_first_line > 0) {
    reject("line {} has the day first and line {} the month; repair the dates, or {}",
           evidence.day_first_line, evidence.month_first_line, remedy);
  } else if (evidence.day_first_line > 0 || evidence.month_first_line > 0) {
    order_ = evidence.day_first_line > 0 ? DateOrder::day_first : DateOrder::month_first;
  } else if (usual) {
    order_ = usual;
  } else {
    reject("dates such as {} are ambiguous: the day or the month could come first throughout; {}",
           evidence.example, remedy);
  }
}

std::optional<Stamp> TableTime::clock_of(const Cells& cells) const {
  const std::string_view first = cells[clock_columns_.front()];
  if (clock_form_ == ClockForm::day_fraction) {
    const double fraction = cell_number(first).value_or(-1);
    return fraction >= 0 && fraction <= 1
               ? std::optional(
                     Stamp{.seconds = 60 * static_cast<int>(std::lround(1440 * fraction))})
               : std::nullopt;
  }
  if (clock_columns_.size() == 1) {
    const bool hhmm = clock_form_ == ClockForm::hhmm;
    return parse_clock(hhmm || contains(first, "e") ? padded(first, hhmm ? 4 : 2) : first);
  }
  std::vector<std::string> parts;
  parts.reserve(clock_columns_.size());
  for (const std::size_t column : clock_columns_) {
    parts.push_back(padded(cells[column], 2));
  }
  return parse_clock(join(parts, ":"));
}

std::optional<Stamp> TableTime::stamp_of(const Cells& cells) const {
  const std::string_view first = cells[date_columns_.front()];
  std::optional<Stamp> stamp =
      date_columns_.size() == 1
          ? parse_stamp(first)
          : parse_stamp(fmt::format(
                "{}-{}-{}", full_year(parse_integer(padded(first, 1)).value_or(9999)),
                padded(cells[date_columns_[1]], 2), padded(cells[date_columns_[2]], 2)));
  if (!stamp || clock_columns_.empty() || stamp->seconds.value_or(0) > 0) {
    return stamp;
  }
  const std::optional<Stamp> clock = clock_of(cells);
  if (!clock) {
    return std::nullopt;
  }
  stamp->seconds = clock->seconds;
  stamp->zone = clock->zone;
  return stamp;
}

std::optional<Time> TableTime::read(const Cells& cells) {
  if (zone_column_ && cells[*zone_column_] != zone_cell_) {
    const std::optional<TimeZone> stated = zone_in(cells[*zone_column_]);
    if (!stated) {
      return std::nullopt;
    }
    zone_ = stated;
    zone_cell_ = cells[*zone_column_];
  }
  static const TimeZone utc;
  const TimeZone& zone = zone_ ? *zone_ : utc;
  if (count_) {
    const std::optional<double> number = cell_number(cells[date_columns_.front()]);
    const std::optional<Time> time = number ? count_->at(*number) : std::nullopt;
    if (!time || !spreadsheet_days_) {
      return time;
    }
    if (clock_columns_.empty() || *number != std::floor(*number)) {
      return zone.to_utc(*time);
    }
    const std::optional<Stamp> clock = clock_of(cells);
    return clock ? std::optional(zone.to_utc(*time + std::chrono::seconds(*clock->seconds)))
                 : std::nullopt;
  }
  const std::optional<Stamp> stamp = stamp_of(cells);
  return stamp ? as_record_time(stamp->resolve(order_.value_or(DateOrder::year_first), zone))
               : std::nullopt;
}

}  // namespace stormcrest
