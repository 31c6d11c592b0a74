#include "stormcrest/report/report.hpp"

#include "records/output_folder.hpp"
#include "report/axis_scale.hpp"
#include "support/checks.hpp"
#include "support/examples.hpp"
#include "support/files.hpp"

namespace stormcrest::test {
namespace {

Results pile_study(const std::string& name) {
  Case input;
  input.title = name;
  input.site = Site{.depth_m = 100};
  input.climate = ortona();
  input.structure.members = {pile(2)};
  input.structure.members[0].name = name;
  return run_study(input);
}

}  // namespace

TEST_CASE("the report stands alone and shows the design wave") {
  const std::string html = to_html(pile_study("Pile"));
  CHECK_THAT(html, Contains(">18.28<") && Contains("<svg") && Contains("Figure 5."));
  for (const char* unwanted : {"<script", "src=", "url(", "@import", "href=\"http", "nan", "inf"}) {
    CHECK_THAT(html, !Contains(unwanted));
  }
}

TEST_CASE("users' text stays text") {
  const Scratch folder;
  write_report(pile_study("=<script>,\"{x}\""), folder.path());
  CHECK_THAT(folder.read("report.html"), Contains("=&lt;script&gt;") && !Contains("<script"));
  CHECK_THAT(folder.read("member_ranges.csv"), Contains("\n\"'=<script>,\"\"{x}\"\"\","));
}

TEST_CASE("an axis has round ticks that enclose the data") {
  const AxisScale axis({}, {.low = -0.31, .high = 0.93}, {.low = 0, .high = 300});
  CHECK(axis.ticks().front().label == "-0.5");
  CHECK(axis.ticks().back().label == "1.0");
  CHECK(axis.pixel(0) == Approx(100));
  const AxisScale logarithmic({.scale = Scale::logarithmic}, {.low = 2, .high = 900},
                              {.low = 0, .high = 300});
  CHECK(logarithmic.pixel(10) == Approx(100));
}

TEST_CASE("outputs are replaced all together or not at all") {
  const Scratch folder;
  folder.write("a.csv", "old");
  folder.write("stale.csv", "old");
  folder.write("notes.txt", "mine");
  CHECK_THROWS_AS(replace_files(folder.path(), {{"a.csv", "new"}, {"no/such/folder", "new"}}),
                  InputError);
  CHECK(folder.read("a.csv") == "old");
  replace_files(folder.path(), {{"a.csv", "new"}, {"stale.csv", std::nullopt}});
  CHECK(folder.read("a.csv") == "new");
  CHECK(folder.read("notes.txt") == "mine");
  CHECK(std::distance(std::filesystem::directory_iterator(folder.path()), {}) == 2);
}

}  // namespace stormcrest::test
