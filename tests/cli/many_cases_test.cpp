#include <fmt/core.h>

#include "core/progress.hpp"
#include "support/checks.hpp"
#include "support/program_json.hpp"

namespace stormcrest::test {
namespace {

std::string pile_case(double height_m) {
  return fmt::format(
      "site.depth = 40\ndesign = {{height = {}, tp = 13}}\nsweep.headings = 2\n"
      "member = [{{from = [0, 0, -40], to = [4, 0, 20], diameter = 1.5, cm = 1.2, cd = 1.05}}]\n",
      height_m);
}

}  // namespace

TEST_CASE("many cases give one summary, and a bad one stops none of the others") {
  const Scratch folder;
  folder.write("north/case.toml", pile_case(12));
  folder.write("broken.toml", "[sight]\n");
  folder.write("south/case.toml", pile_case(16));
  const ProgramRun run = run_program(
      folder, "run north/case.toml broken.toml absent.toml south/case.toml --out all --json");
  CHECK(run.status == 2);
  CHECK_THAT(run.err, Contains("2 of 4 cases failed") && Contains("broken.toml:1"));
  const Json cases = Json::parse(run.out).at("cases");
  CHECK(cases.at(1).at("status") == "failed");
  CHECK(cases.at(3).at("folder") == "all/case-2");

  const Json alone = json_of(run_program(folder, "run south/case.toml --json"));
  CHECK(Json::parse(folder.read("all/case-2/results.json")) == alone);
  CHECK(cases.at(3).at("design_force_n") == alone.at("design_load").at("total").at("force_n"));
  CHECK_THAT(folder.read("all/summary.csv"),
             Contains("\nnorth/case.toml,case,done,12,") && Contains("\nabsent.toml,,failed,"));
  CHECK(run_program(folder, "run north/case.toml south/case.toml").status == 0);
  CHECK_THAT(folder.read("stormcrest-summary.csv"), Contains("north/case-results"));
}

TEST_CASE("the loads of a study do not depend on the number of threads") {
  const Scratch folder;
  for (const char* example : {"ortona", "monopile"}) {
    const std::string run =
        fmt::format("run {}/{}.toml --out out --json", project_file("data").string(), example);
    CHECK(json_of(run_program(folder, run + " --threads 1")) == json_of(run_program(folder, run)));
  }
  CHECK(run_program(folder, "wave --height 1 --period 8 --depth 9 --threads 0").status == 2);
}

TEST_CASE("progress names the outermost stage under way") {
  {
    Stage cases("Running the cases", 4);
    const Stage inner("Fitting the extremes");
    cases.advance();
    CHECK(Stage::describe_current() == "Running the cases: 1 of 4");
  }
  CHECK(Stage::describe_current() == "Working");
}

TEST_CASE("many cases write only under their folder, and over no input of any of them") {
  const Scratch folder;
  const std::string wave = "site.depth = 30\ndesign = {height = 5, tp = 9}\n";
  const std::string members = "from_x,from_y,from_z,to_x,to_y,to_z,diameter\n0,0,-30,0,0,9,1\n";
  folder.write("plain.toml", wave);
  for (const std::string table : {"out/summary.csv", "out/plain/sweep.csv"}) {
    folder.write(table, members);
    folder.write("frame.toml", fmt::format("{}structure.members = '{}'\n", wave, table));
    const ProgramRun run = run_program(folder, "run frame.toml plain.toml --out out");
    CHECK(run.status == 2);
    CHECK_THAT(run.err, Contains(table + ": this input of frame.toml"));
    CHECK(folder.read(table) == members);
  }

  folder.write("...toml", "title = \"a\\u001b[31mb\"\n" + wave);
  folder.write("summary.csv.toml", wave);
  REQUIRE(run_program(folder, "run ./...toml summary.csv.toml --out w/out").status == 0);
  CHECK(std::distance(std::filesystem::directory_iterator(folder.path() / "w"), {}) == 1);
  CHECK_THAT(folder.read("w/out/summary.csv"), Contains("w/out/case") && Contains("summary.csv-2"));
  CHECK_THAT(run_program(folder, "run ./...toml").out, Contains("a [31mb"));
}

}  // namespace stormcrest::test
