#pragma once

#include <string>
#include <variant>
#include <vector>

#include "report/chart.hpp"

/// A report as plain content, before it is given a format. All text in it is literal.
namespace stormcrest {

struct Paragraph {
  std::string text;
};

struct Bullets {
  std::vector<std::string> items;
};

struct Table {
  std::string caption{};
  std::vector<std::string> headers{};
  std::string alignment{};  ///< 'l' or 'r' for each column; missing ones are 'r'.
  std::vector<std::vector<std::string>> rows{};

  bool left_aligned(std::size_t column) const {
    return column < alignment.size() && alignment[column] == 'l';
  }
};

struct Figure {
  std::string caption;
  Chart chart;
};

using Block = std::variant<Paragraph, Bullets, Table, Figure>;

struct Section {
  std::string heading{};
  std::vector<Block> blocks{};
};

struct Document {
  std::string title;
  std::string subtitle;
  std::string banner;  ///< A caution that no reader may miss; usually empty.
  std::vector<Section> sections;
};

std::string render_html(const Document& document);

/// For a terminal. Figures are left out.
std::string render_text(const std::vector<Block>& blocks);

}  // namespace stormcrest
