#include "study/member_table.hpp"

#include <algorithm>
#include <map>

#include "core/require.hpp"
#include "loads/member_geometry.hpp"
#include "records/decode_text.hpp"
#include "records/file_bytes.hpp"
#include "records/lines.hpp"
#include "records/table_cells.hpp"
#include "study/choices.hpp"

namespace stormcrest {
namespace {

const std::vector<std::string>& known_columns() {
  static const std::vector<std::string> names{
      "name", "group", "from_x",       "from_y",          "from_z",
      "to_x", "to_y",  "to_z",         "diameter",        "diameter_to",
      "cm",   "cd",    "coefficients", "section_average", "factor"};
  return names;
}

/// "From X (m)", "from_x_m" and "x1" are all from_x.
std::string column_name(std::string_view cell) {
  std::string name = to_lower(to_plain_text(std::string(cell)));
  for (const std::string_view unit : {"(m)", "[m]", "_m"}) {
    if (name.ends_with(unit)) {
      name = trim(name.substr(0, name.size() - unit.size()));
    }
  }
  std::replace(name.begin(), name.end(), ' ', '_');
  if (is_one_of(name, "x1 y1 z1 x2 y2 z2")) {
    return (name[1] == '1' ? "from_" : "to_") + name.substr(0, 1);
  }
  return is_one_of(name, "diameter_from diameter1 d1") ? "diameter"
         : is_one_of(name, "diameter2 d2")             ? "diameter_to"
                                                       : name;
}

using Columns = std::map<std::string, std::size_t, std::less<>>;

Columns read_header(const Cells& cells) {
  Columns columns;
  const std::vector<std::string>& known = known_columns();
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string name = column_name(cells[i]);
    if (name.empty()) {
      continue;
    }
    if (std::find(known.begin(), known.end(), name) == known.end()) {
      reject(
          "\"{}\" is not a column of a member table; did you mean \"{}\"? The header may name "
          "{}, with lengths in metres",
          cells[i], nearest_word(name, known), join(known, ", "));
    }
    if (!columns.emplace(name, i).second) {
      reject("two columns give \"{}\"; remove one", name);
    }
  }
  for (const char* name : {"from_x", "from_y", "from_z", "to_x", "to_y", "to_z", "diameter"}) {
    if (!columns.contains(name)) {
      reject("the header has no \"{}\"; add that column", name);
    }
  }
  return columns;
}

class Row {
 public:
  Row(const Columns& columns, const Cells& cells) : columns_(columns), cells_(cells) {}

  std::string_view text(std::string_view name) const {
    const auto column = columns_.find(name);
    return column == columns_.end() || column->second >= cells_.size() ? ""
                                                                       : cells_[column->second];
  }

  std::optional<double> number(std::string_view name) const {
    if (text(name).empty()) {
      return std::nullopt;
    }
    const std::optional<double> value = cell_number(to_plain_text(std::string(text(name))));
    if (!value || std::abs(*value) > 1e5) {
      reject("{} is \"{}\"; give a plain number, in metres for a length", name, text(name));
    }
    return value;
  }

  double required(std::string_view name) const {
    const std::optional<double> value = number(name);
    if (!value) {
      reject("{} is empty; fill it in", name);
    }
    return *value;
  }

  Vector3 point(const std::string& end) const {
    return {.x = required(end + "_x"), .y = required(end + "_y"), .z = required(end + "_z")};
  }

  bool flag(std::string_view name) const {
    const std::string word = to_lower(text(name));
    if (!word.empty() && !is_one_of(word, "true yes 1 false no 0")) {
      reject("{} is \"{}\"; write true or false", name, text(name));
    }
    return !word.empty() && is_one_of(word, "true yes 1");
  }

  std::optional<CoefficientRule> rule(std::string_view name) const {
    std::vector<std::string> words;
    for (const Choice<CoefficientRule>& choice : coefficient_rules) {
      if (choice.word == to_lower(text(name))) {
        return choice.value;
      }
      words.emplace_back(choice.word);
    }
    if (!text(name).empty()) {
      reject("{} is \"{}\"; write one of {}", name, text(name), join(words, ", "));
    }
    return std::nullopt;
  }

 private:
  const Columns& columns_;
  const Cells& cells_;
};

Member read_member(const Columns& columns, std::size_t width, const Cells& cells,
                   std::size_t number) {
  const auto unnamed = [&](std::size_t i) {
    return !cells[i].empty() &&
           std::none_of(columns.begin(), columns.end(),
                        [&](const auto& column) { return column.second == i; });
  };
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (unnamed(i)) {
      reject("cell {}, \"{}\", is under no column's name; check for a stray delimiter", i + 1,
             cells[i]);
    }
  }
  // A cell left out would shift the others, so even an empty one needs its delimiter.
  if (cells.size() < width) {
    reject(
        "it has {} where the header has {}; keep the delimiters of empty cells, and close quotes",
        count_of(cells.size(), "cell"), width);
  }
  const Row row(columns, cells);
  Member member{.name = std::string(row.text("name")),
                .group = std::string(row.text("group")),
                .from_m = row.point("from"),
                .to_m = row.point("to"),
                .diameter_from_m = row.required("diameter"),
                .diameter_to_m = row.number("diameter_to").value_or(row.required("diameter")),
                .cm = row.number("cm"),
                .cd = row.number("cd"),
                .coefficients = row.rule("coefficients"),
                .section_average = row.flag("section_average"),
                .factor = row.number("factor").value_or(1)};
  if (member.name.empty()) {
    member.name = fmt::format("member {}", number);
  }
  require_between("the diameter (m)", std::max(member.diameter_from_m, member.diameter_to_m), 1e-3,
                  300);
  require_valid(member);
  return member;
}

char delimiter_of(std::string_view header) {
  for (const char delimiter : {'\t', ';', '|', ','}) {
    if (std::count(header.begin(), header.end(), delimiter) >= 6) {
      return delimiter;
    }
  }
  return ' ';
}

bool is_skipped(std::string_view line) {
  line = trim(line);
  return is_remark(line) || to_lower(line).starts_with("sep=") ||
         line.find_first_not_of(",;\t \"") == std::string_view::npos;
}

}  // namespace

std::vector<Member> read_member_table(const std::filesystem::path& path, std::size_t first_number) {
  std::string bytes = read_file_bytes(path);
  std::vector<Member> members;
  std::size_t line = 1;
  try {
    const std::string text = join_quoted_lines(decode_text(std::move(bytes)).text);
    std::optional<CellSplitter> splitter;
    Columns columns;
    std::size_t width = 0;
    for (Lines lines(text); lines.next();) {
      line = lines.number();
      if (!splitter && !is_skipped(lines.line())) {
        const Cells& header = splitter.emplace(delimiter_of(lines.line())).split(lines.line());
        columns = read_header(header);
        width = filled_width(header);
      } else if (!is_skipped(lines.line())) {
        members.push_back(read_member(columns, width, splitter->split(lines.line()),
                                      first_number + members.size()));
      } else if (splitter && is_remark(lines.line()) &&
                 filled_width(splitter->split(lines.line())) >= 7) {
        reject("it starts like a comment but has a member's cells; delete it, or quote its name");
      }
    }
  } catch (const InputError& error) {
    reject("{}:{}: {}", path.string(), line, error.what());
  }
  if (members.empty()) {
    reject("{}: it holds no members; give a header and a row for each", path.string());
  }
  return members;
}

}  // namespace stormcrest
