#include "records/ndbc_standard.hpp"

#include <algorithm>

#include "core/calendar.hpp"
#include "records/lines.hpp"

namespace stormcrest {
namespace {

using Words = std::vector<std::string_view>;

constexpr double missing_height_or_period = 99;

/// The year does not tell the layout, so the header alone decides it.
struct Layout {
  bool has_minutes = false;
  std::size_t fewest_fields = 0;
  std::size_t most_fields = 0;
  std::size_t height = 0;
  std::optional<std::size_t> peak_period;
  std::optional<std::size_t> mean_period;
  std::optional<std::size_t> direction;
};

std::optional<Layout> read_header(std::string_view line) {
  const std::string lower = to_lower(line.substr(line.starts_with('#') ? 1 : 0));
  Words names;
  split_words(lower, names);
  const auto column = [&](std::string_view name) -> std::optional<std::size_t> {
    const auto found = std::find(names.begin(), names.end(), name);
    return found == names.end() ? std::nullopt : std::optional(found - names.begin());
  };
  const std::optional<std::size_t> height = column("wvht");
  if (!height || *height < 4 || (names[0] != "yy" && names[0] != "yyyy") || names[1] != "mm" ||
      names[2] != "dd" || names[3] != "hh") {
    return std::nullopt;
  }
  // In 2000 the TIDE column was named from January but filled only from August.
  return Layout{.has_minutes = names[4] == "mm",
                .fewest_fields = names.size() - (names.back() == "tide" ? 1 : 0),
                .most_fields = names.size(),
                .height = *height,
                .peak_period = column("dpd"),
                .mean_period = column("apd"),
                .direction = column("mwd")};
}

std::optional<Time> read_time(const Words& fields, const Layout& layout) {
  const auto field = [&](std::size_t index) { return parse_integer(fields[index]).value_or(-1); };
  int year = field(0);
  if (year >= 0 && year < 100) {
    year += year >= 70 ? 1900 : 2000;
  }
  return to_time({.year = year,
                  .month = field(1),
                  .day = field(2),
                  .hour = field(3),
                  .minute = layout.has_minutes ? field(4) : 0});
}

std::optional<float> read_period(const Words& fields, std::optional<std::size_t> column) {
  const double value = column ? parse_number(fields[*column]).value_or(0) : 0;
  return value > 0 && value < missing_height_or_period ? std::optional(static_cast<float>(value))
                                                       : std::nullopt;
}

std::optional<float> read_direction(const Words& fields, std::optional<std::size_t> column) {
  const double value = column ? parse_number(fields[*column]).value_or(-1) : -1;
  return value >= 0 && value <= 360 ? std::optional(static_cast<float>(value)) : std::nullopt;
}

/// False if the row is unreadable.
bool read_row(const Words& fields, const Layout& layout, FileSeries& series) {
  if (fields.size() < layout.fewest_fields || fields.size() > layout.most_fields) {
    return false;
  }
  const std::string_view height_text = fields[layout.height];
  const std::optional<double> height =
      height_text == "MM" ? missing_height_or_period : parse_number(height_text);
  const std::optional<Time> time = read_time(fields, layout);
  if (!height || !time || *height < 0) {
    return false;
  }
  if (*height >= missing_height_or_period) {
    ++series.rows.missing;
    return true;
  }
  series.samples.push_back({.time = *time,
                            .hs_m = *height,
                            .peak_period_s = read_period(fields, layout.peak_period),
                            .mean_period_s = read_period(fields, layout.mean_period),
                            .from_direction_deg = read_direction(fields, layout.direction)});
  return true;
}

}  // namespace

std::optional<FileSeries> parse_ndbc_standard(std::string_view text) {
  FileSeries series{.source = {.format = "NDBC standard meteorological"}};
  std::optional<Layout> layout;
  Words fields;
  for (Lines lines(text); lines.next();) {
    const std::string_view line = trim(lines.line());
    if (line.front() < '0' || line.front() > '9') {
      // Joined files repeat the header, perhaps with another layout.
      if (const std::optional<Layout> header = read_header(line)) {
        layout = header;
        continue;
      }
      if (line.front() == '#') {
        series.source.synthetic |= to_lower(line).find("synthetic") != std::string::npos;
        continue;
      }
    }
    if (!layout) {
      return std::nullopt;
    }
    ++series.rows.read;
    split_words(line, fields);
    if (!read_row(fields, *layout, series)) {
      series.count_unreadable(lines.number());
    }
  }
  return layout ? std::optional(std::move(series)) : std::nullopt;
}

}  // namespace stormcrest
