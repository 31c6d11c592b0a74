#include "report/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <fmt/core.h>

#include "report/axis_scale.hpp"
#include "report/escape.hpp"

namespace stormcrest {
namespace {

constexpr double width_px = 720;
constexpr double left_px = 68;
constexpr double right_px = width_px - 22;
constexpr double legend_row_px = 18;

std::string stroke_of(const Series& series) {
  constexpr std::array<std::string_view, 5> colours{"#17406d", "#d0660a", "#2a9184", "#98a2ad",
                                                    "#111111"};
  const std::string_view colour = colours.at(static_cast<std::size_t>(series.ink));
  const auto line = [&](double width, std::string_view dashes) {
    return fmt::format(R"(fill="none" stroke="{}" stroke-width="{}" stroke-dasharray="{}")", colour,
                       width, dashes);
  };
  switch (series.mark) {
    case Mark::solid:
      return line(1.8, "none");
    case Mark::dashed:
      return line(1.8, "7 4");
    case Mark::dotted:
      return line(1.8, "2 3");
    case Mark::dash_dot:
      return line(1.8, "9 3 2 3");
    case Mark::rings:
      return line(1, "none");
    case Mark::bars:
      return line(0.8, "none");
    case Mark::band:
      return fmt::format(R"(fill="{}" fill-opacity="0.16")", colour);
    case Mark::dots:
      break;
  }
  return fmt::format(R"(fill="{}")", colour);
}

std::string circle_at(double x, double y, Mark mark) {
  const double radius = mark == Mark::dots ? 1.9 : 3;
  return fmt::format("M{:.1f} {:.1f}a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0", x - radius, y,
                     fmt::arg("r", radius), fmt::arg("d", 2 * radius));
}

std::string path_of(const Series& series, const AxisScale& x, const AxisScale& y) {
  std::string path;
  bool drawing = false;
  for (std::size_t i = 0; i < series.x.size(); ++i) {
    if (std::isnan(series.y[i])) {
      drawing = false;
      continue;
    }
    const double across = x.pixel(series.x[i]);
    const double down = y.pixel(series.y[i]);
    if (series.mark == Mark::dots || series.mark == Mark::rings) {
      path += circle_at(across, down, series.mark);
    } else if (series.mark == Mark::bars) {
      path += fmt::format("M{:.1f} {:.1f}V{:.1f}", across, down + 0.4, y.pixel(series.y_high[i]));
    } else {
      path += fmt::format("{}{:.1f} {:.1f}", drawing ? 'L' : 'M', across, down);
      drawing = true;
    }
  }
  if (series.mark == Mark::band) {
    for (std::size_t i = series.x.size(); i-- > 0;) {
      path += fmt::format("L{:.1f} {:.1f}", x.pixel(series.x[i]), y.pixel(series.y_high[i]));
    }
  }
  return path;
}

std::string legend_sample(const Series& series, double x, double y) {
  if (series.mark == Mark::dots || series.mark == Mark::rings) {
    return circle_at(x + 12, y, series.mark);
  }
  if (series.mark == Mark::band) {
    return fmt::format("M{} {}h24v10h-24z", x, y - 5);
  }
  return series.mark == Mark::bars ? fmt::format("M{} {}v-9m3 9v-6m3 6v-11m3 11v-7", x + 8, y + 5)
                                   : fmt::format("M{} {}h24", x, y);
}

struct Legend {
  std::string svg;
  double height_px = 8;
};

Legend legend_of(const Chart& chart) {
  Legend legend;
  double x = right_px;
  for (const Series& series : chart.series) {
    if (series.label.empty()) {
      continue;
    }
    const double entry_px = 42 + 6.6 * static_cast<double>(series.label.size());
    if (x + entry_px > right_px) {
      x = left_px;
      legend.height_px += legend_row_px;
    }
    const double y = legend.height_px - 16;
    legend.svg += fmt::format(R"(<path d="{}" {}/><text x="{:.0f}" y="{}">{}</text>)",
                              legend_sample(series, std::round(x), y), stroke_of(series), x + 29,
                              y + 4, escape_markup(series.label));
    x += entry_px;
  }
  return legend;
}

constexpr Range empty_range{.low = std::numeric_limits<double>::infinity(),
                            .high = -std::numeric_limits<double>::infinity()};

void include(Range& range, double value, const Axis& axis) {
  if (std::isfinite(value) && (axis.scale != Scale::logarithmic || value > 0)) {
    range = {.low = std::min(range.low, value), .high = std::max(range.high, value)};
  }
}

Range x_range(const Chart& chart) {
  Range range = empty_range;
  for (const Series& series : chart.series) {
    for (const double value : series.x) {
      include(range, value, chart.x);
    }
  }
  return range;
}

Range y_range(const Chart& chart, const AxisScale& x) {
  Range range = empty_range;
  for (const Series& series : chart.series) {
    for (std::size_t i = 0; i < series.x.size(); ++i) {
      if (x.shows(series.x[i])) {
        include(range, series.y[i], chart.y);
        include(range, series.y_high.empty() ? series.y[i] : series.y_high[i], chart.y);
      }
    }
  }
  return range;
}

std::string axes_of(const Chart& chart, const AxisScale& x, const AxisScale& y, Range rows_px) {
  std::string grid;
  std::string labels;
  for (const Tick& tick : x.ticks()) {
    grid += fmt::format("M{:.1f} {}V{}", x.pixel(tick.value), rows_px.low, rows_px.high);
    labels += fmt::format(R"(<text x="{:.1f}" y="{}" text-anchor="middle">{}</text>)",
                          x.pixel(tick.value), rows_px.high + 16, tick.label);
  }
  for (const Tick& tick : y.ticks()) {
    grid += fmt::format("M{} {:.1f}H{}", left_px, y.pixel(tick.value), right_px);
    labels += fmt::format(R"(<text x="{}" y="{:.1f}" text-anchor="end">{}</text>)", left_px - 6,
                          y.pixel(tick.value) + 4, tick.label);
  }
  return fmt::format(
      R"svg(<path d="{}" stroke="#e2e6ea" fill="none"/>{}<path d="M{} {}V{}H{}" stroke="#555" fill="none"/>
<text x="{}" y="{}" text-anchor="middle">{}</text>
<text transform="translate(12 {}) rotate(-90)" text-anchor="middle">{}</text>
)svg",
      grid, labels, left_px, rows_px.low, rows_px.high, right_px, (left_px + right_px) / 2,
      rows_px.high + 35, escape_markup(chart.x.label), (rows_px.low + rows_px.high) / 2,
      escape_markup(chart.y.label));
}

}  // namespace

std::string to_svg(const Chart& chart, const std::string& description) {
  const Legend legend = legend_of(chart);
  const Range rows_px{.low = legend.height_px, .high = chart.height_px - 42.0};
  const AxisScale x(chart.x, x_range(chart), {.low = left_px, .high = right_px});
  const AxisScale y(chart.y, y_range(chart, x), {.low = rows_px.high, .high = rows_px.low});
  std::string marks;
  for (const Series& series : chart.series) {
    marks += fmt::format("<path d=\"{}\" {}/>\n", path_of(series, x, y), stroke_of(series));
  }
  // The inner image clips the marks to the plot, with room for a marker on its edge.
  constexpr double edge_px = 4;
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" height="{1}" role="img" aria-label="{2}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#222">
{3}{4}<svg x="{5}" y="{6}" width="{7}" height="{8}" viewBox="{5} {6} {7} {8}">
{9}</svg></svg>)",
      width_px, chart.height_px, escape_markup(description), axes_of(chart, x, y, rows_px),
      legend.svg, left_px - edge_px, rows_px.low - edge_px, right_px - left_px + 2 * edge_px,
      rows_px.high - rows_px.low + 2 * edge_px, marks);
}

}  // namespace stormcrest
