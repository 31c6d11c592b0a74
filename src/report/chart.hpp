#pragma once

#include <optional>
#include <string>
#include <vector>

namespace stormcrest {

/// How a series is drawn. Each line also has its own dashes, so that charts survive greyscale.
enum class Mark {
  solid,
  dashed,
  dotted,
  dash_dot,
  dots,
  rings,
  bars,  ///< A vertical stroke from y up to y_high at each x.
  band,  ///< The area between y and y_high.
};

enum class Ink { navy, orange, teal, grey, black };

/// A y that is NaN breaks a line.
struct Series {
  std::string label{};  ///< Left out of the legend if empty.
  Mark mark = Mark::solid;
  Ink ink = Ink::navy;
  std::vector<double> x{};
  std::vector<double> y{};
  std::vector<double> y_high{};

  void add(double x_value, double y_value) {
    x.push_back(x_value);
    y.push_back(y_value);
  }
};

enum class Scale { linear, logarithmic, years };

struct Axis {
  std::string label{};
  Scale scale = Scale::linear;
  std::optional<double> low{};  ///< From the data if empty, like high.
  std::optional<double> high{};
};

struct Chart {
  Axis x{};
  Axis y{};
  std::vector<Series> series{};
  int height_px = 300;
};

/// A standalone SVG image; the description is for screen readers.
std::string to_svg(const Chart& chart, const std::string& description);

}  // namespace stormcrest
