#include <fmt/core.h>

#include "report/document.hpp"
#include "report/escape.hpp"

namespace stormcrest {
namespace {

constexpr std::string_view page_template =
#include "embedded/template.html.inc"
    ;

constexpr std::string_view stylesheet =
#include "embedded/report.css.inc"
    ;

/// Numbers the tables and figures as it meets them.
class BlockWriter {
 public:
  std::string operator()(const Paragraph& paragraph) const {
    return fmt::format("<p>{}</p>\n", escape_markup(paragraph.text));
  }

  std::string operator()(const Bullets& bullets) const {
    std::string items;
    for (const std::string& item : bullets.items) {
      items += fmt::format("<li>{}</li>\n", escape_markup(item));
    }
    return fmt::format("<ul>\n{}</ul>\n", items);
  }

  std::string operator()(const Table& table) {
    std::string body;
    for (const std::vector<std::string>& cells : table.rows) {
      body += row(table, cells, "td");
    }
    return fmt::format(
        "<div class=\"table\"><table>\n<caption><b>Table {}.</b> {}</caption>\n"
        "<thead>{}</thead>\n<tbody>\n{}</tbody></table></div>\n",
        ++tables_, escape_markup(table.caption), row(table, table.headers, "th"), body);
  }

  std::string operator()(const Figure& figure) {
    return fmt::format("<figure>\n{}\n<figcaption><b>Figure {}.</b> {}</figcaption></figure>\n",
                       to_svg(figure.chart, figure.caption), ++figures_,
                       escape_markup(figure.caption));
  }

 private:
  static std::string row(const Table& table, const std::vector<std::string>& cells,
                         std::string_view tag) {
    std::string html = "<tr>";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      html += fmt::format("<{0}{1}>{2}</{0}>", tag, table.left_aligned(i) ? " class=\"text\"" : "",
                          escape_markup(cells[i]));
    }
    return html + "</tr>\n";
  }

  int tables_ = 0;
  int figures_ = 0;
};

}  // namespace

std::string render_html(const Document& document) {
  std::string body;
  if (!document.banner.empty()) {
    body = fmt::format("<p class=\"banner\">{}</p>\n", escape_markup(document.banner));
  }
  BlockWriter writer;
  int number = 0;
  for (const Section& section : document.sections) {
    body += fmt::format("<section>\n<h2>{}. {}</h2>\n", ++number, escape_markup(section.heading));
    for (const Block& block : section.blocks) {
      body += std::visit(writer, block);
    }
    body += "</section>\n";
  }
  return fmt::format(fmt::runtime(page_template), fmt::arg("title", escape_markup(document.title)),
                     fmt::arg("subtitle", escape_markup(document.subtitle)),
                     fmt::arg("style", stylesheet), fmt::arg("body", body));
}

}  // namespace stormcrest
