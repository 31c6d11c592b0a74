#include "study/case_table.hpp"

#include <algorithm>
#include <cmath>

#include <toml++/toml.h>

#include "core/require.hpp"
#include "core/text.hpp"
#include "records/file_bytes.hpp"
#include "records/lines.hpp"

namespace stormcrest {

struct CaseTable::Node {
  std::shared_ptr<const toml::table> document;
  const toml::table* table = nullptr;
  std::string file;
  std::string label;  ///< "[site]", or empty at the top level.

  const toml::node* find(std::string_view key) const { return table->get(key); }

  std::shared_ptr<const Node> child(const toml::table* inner, std::string inner_label) const {
    return std::make_shared<Node>(
        Node{.document = document, .table = inner, .file = file, .label = std::move(inner_label)});
  }
};

namespace {

std::vector<const toml::node*> elements_of(const toml::node& node) {
  const toml::array* array = node.as_array();
  if (array == nullptr) {
    return {&node};
  }
  std::vector<const toml::node*> elements;
  for (const toml::node& element : *array) {
    elements.push_back(&element);
  }
  return elements;
}

double checked_number(const CaseTable& table, std::string_view key, const toml::node& node,
                      Range allowed) {
  const std::optional<double> value = node.is_number() ? node.value<double>() : std::nullopt;
  if (!value) {
    table.fail(key, "must be a number, without quotes or a unit");
  }
  table.check(key, [&] { require_between("the value", *value, allowed.low, allowed.high); });
  return *value;
}

std::string checked_text(const CaseTable& table, std::string_view key, const toml::node& node) {
  if (!node.is_string()) {
    table.fail(key, "must be text in quotes");
  }
  return node.as_string()->get();
}

std::string_view line_of(std::string_view text, std::size_t number) {
  for (Lines lines(text); lines.next();) {
    if (lines.number() == number) {
      return trim(lines.line()).substr(0, 120);
    }
  }
  return {};
}

}  // namespace

CaseTable::CaseTable(std::shared_ptr<const Node> node, const Keys& known) : node_(std::move(node)) {
  for (const auto& [key, value] : *node_->table) {
    if (std::find(known.begin(), known.end(), key.str()) == known.end()) {
      fail(key.str(), fmt::format("unknown key; did you mean \"{}\"? The keys here are {}",
                                  nearest_word(key.str(), known), join(known, ", ")));
    }
  }
}

CaseTable CaseTable::load(const std::filesystem::path& path, const Keys& known) {
  const std::string text = read_file_bytes(path);
  try {
    const auto document = std::make_shared<const toml::table>(toml::parse(text));
    return {std::make_shared<Node>(
                Node{.document = document, .table = document.get(), .file = path.string()}),
            known};
  } catch (const toml::parse_error& error) {
    const std::size_t line = error.source().begin.line;
    reject(
        "{}:{}: not valid TOML at `{}` ({}); write key = value, with text in quotes and a decimal "
        "point in numbers",
        path.string(), line, line_of(text, line), error.description());
  }
}

std::optional<CaseTable> CaseTable::table(std::string_view key, const Keys& known) const {
  const toml::node* node = node_->find(key);
  if (node == nullptr) {
    return std::nullopt;
  }
  if (!node->is_table()) {
    fail(key, fmt::format("must be a table; write [{}] on a line above its keys", key));
  }
  return CaseTable(node_->child(node->as_table(), fmt::format("[{}]", key)), known);
}

std::vector<CaseTable> CaseTable::tables(std::string_view key, const Keys& known) const {
  std::vector<CaseTable> found;
  if (const toml::node* node = node_->find(key)) {
    if (!node->is_array_of_tables()) {
      fail(key, fmt::format("must be a list of tables; write [[{}]] above each one", key));
    }
    for (const toml::node* element : elements_of(*node)) {
      found.push_back({node_->child(element->as_table(), fmt::format("[[{}]]", key)), known});
    }
  }
  return found;
}

bool CaseTable::has(std::string_view key) const {
  return node_->find(key) != nullptr;
}

bool CaseTable::has_text(std::string_view key) const {
  return has(key) && node_->find(key)->is_string();
}

std::optional<double> CaseTable::number(std::string_view key, Range allowed) const {
  const toml::node* node = node_->find(key);
  return node != nullptr ? std::optional(checked_number(*this, key, *node, allowed)) : std::nullopt;
}

std::optional<int> CaseTable::integer(std::string_view key, Range allowed) const {
  const std::optional<double> value = number(key, allowed);
  if (value && *value != std::round(*value)) {
    fail(key, "must be a whole number");
  }
  return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<bool> CaseTable::flag(std::string_view key) const {
  const toml::node* node = node_->find(key);
  if (node != nullptr && !node->is_boolean()) {
    fail(key, "must be true or false, without quotes");
  }
  return node != nullptr ? node->value<bool>() : std::nullopt;
}

std::optional<std::string> CaseTable::text(std::string_view key) const {
  const toml::node* node = node_->find(key);
  return node != nullptr ? std::optional(checked_text(*this, key, *node)) : std::nullopt;
}

std::optional<std::vector<double>> CaseTable::numbers(std::string_view key, Range allowed) const {
  if (!has(key)) {
    return std::nullopt;
  }
  std::vector<double> values;
  for (const toml::node* element : elements_of(*node_->find(key))) {
    values.push_back(checked_number(*this, key, *element, allowed));
  }
  return values;
}

std::optional<std::vector<std::string>> CaseTable::texts(std::string_view key) const {
  if (!has(key)) {
    return std::nullopt;
  }
  std::vector<std::string> values;
  for (const toml::node* element : elements_of(*node_->find(key))) {
    values.push_back(checked_text(*this, key, *element));
  }
  return values;
}

std::optional<std::size_t> CaseTable::one_of(std::string_view key, const Keys& words) const {
  const std::optional<std::string> word = text(key);
  if (!word) {
    return std::nullopt;
  }
  const auto found = std::find(words.begin(), words.end(), to_lower(trim(*word)));
  if (found == words.end()) {
    fail(key, fmt::format("\"{}\" is not known; did you mean \"{}\"? The choices are {}", *word,
                          nearest_word(*word, words), join(words, ", ")));
  }
  return found - words.begin();
}

void CaseTable::require(const Keys& keys) const {
  for (const std::string& key : keys) {
    if (!has(key)) {
      fail(key, "missing; add it to this table");
    }
  }
}

void CaseTable::fail(std::string_view key, std::string_view problem) const {
  const toml::node* node = has(key) ? node_->find(key) : node_->table;
  const std::string subject(trim(fmt::format("{} {}", node_->label, key)));
  if (subject.empty()) {
    reject("{}: {}", node_->file, problem);
  }
  reject("{}:{}: {}: {}", node_->file, node->source().begin.line, subject, problem);
}

void CaseTable::check(std::string_view key, const std::function<void()>& validation) const {
  try {
    validation();
  } catch (const InputError& error) {
    fail(key, error.what());
  }
}

}  // namespace stormcrest
