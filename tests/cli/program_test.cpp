#include <fmt/core.h>

#include "support/checks.hpp"
#include "support/examples.hpp"
#include "support/program_json.hpp"
#include "synthetic/synthetic_sea.hpp"

namespace stormcrest::test {
namespace {

std::string synthetic_years(int years) {
  return synthetic::to_ndbc_text(
      synthetic::triangular_sea(alaska(), {.years = years, .step_h = 3}));
}

}  // namespace

TEST_CASE("init then run takes a record to loads and a report") {
  const Scratch folder;
  folder.write("buoy/record.txt.gz", gzip(synthetic_years(12)));
  REQUIRE(run_program(folder, "init buoy --out study/case.toml").status == 0);
  const Json results = json_of(run_program(folder, "run study/case.toml --json"));
  CHECK(results == Json::parse(folder.read("study/case-results/results.json")));
  CHECK(results.at("schema") == 1);
  CHECK(results.at("record").at("first") == "1990-01-01T00:00:00Z");
  CHECK(results.at("record").at("observed_years").get<double>() == within(12, 0.01));
  // The true design wave of this synthetic sea is 30.9 m.
  CHECK(results.at("extremes").at("ets").at("design_height_m").get<double>() ==
        within_percent(30.9, 10));
  CHECK(results.at("design_wave").at("method") == "ets_calibrated");
  CHECK(results.at("design_wave").at("height_interval_m").at(0) < 30.9);
  CHECK(results.at("design_wave").at("height_interval_m").at(1) > 30.9);
  CHECK_THAT(folder.read("study/case-results/criteria.csv"),
             Contains(fmt::format("\n100,{:.9g},",
                                  results.at("criteria").at(5).at("hs_m").get<double>())));
  CHECK(results.at("extremes").at("ets").at("return_values").size() == 8);
  for (const char* method : {"morison", "boccotti", "barbaro", "diffraction", "stream_function"}) {
    const Json& loads = results.at("loads").at(method);
    CHECK(loads.at("total").at("force_n").get<double>() > 1e6);
    CHECK(loads.at("total") == loads.at("groups").at("piles"));
  }
  CHECK(results.at("ranges").at("members").at(0).at("suited") == "morison");
  CHECK(results.at("loads").at("diffraction").at("total").at("uplift_n") == 0);
  CHECK(results.at("sweep").size() >= 24);
  const Json& design = results.at("design_load").at("total");
  CHECK(design.at("force_interval_n").at(1) > design.at("force_n"));
  CHECK(results.at("long_term_load").at("force_n").get<double>() ==
        within_percent(design.at("force_n"), 15));
  CHECK_THAT(folder.read("study/case-results/report.html"), Contains("Synthetic data"));
  CHECK_THAT(folder.read("study/case-results/design_loads.csv"),
             Contains(fmt::format("\ndesign,total,,{:.9g},", design.at("force_n").get<double>())) &&
                 Contains("\nlong_term,total,,"));
  CHECK_THAT(folder.read("study/case-results/storms.csv"), Contains("peak_hs_m"));

  const Json extremes =
      json_of(run_program(folder, "extremes buoy --method ets_calibrated --json"));
  CHECK(extremes.at("design_wave") == results.at("design_wave"));
  CHECK_FALSE(extremes.contains("loads"));
  for (const char* route : {"ets", "storm_peaks", "annual_maxima"}) {
    const Json& value = extremes.at("extremes").at(route).at("return_values").at(5);
    CHECK(value.at("hs_interval_m").at(0) < value.at("hs_m"));
    CHECK(value.at("hmax_interval_m").at(1) > value.at("hmax_m"));
  }
  const Json peaks =
      json_of(run_program(folder,
                          "extremes --fit-range 0.05,0.0001 buoy --threshold 8 --separation 24 "
                          "--method storm_peaks --seed 7 --draws 50 --json"));
  CHECK(peaks.at("extremes").at("storm_peaks").at("threshold_m") == 8);
  CHECK(peaks.at("extremes").at("storm_peaks").at("uncertainty").at("seed") == 7);
  CHECK(peaks.at("extremes").at("storm_peaks").at("predictive").size() == 8);
  CHECK(peaks.at("extremes").at("storm_peaks").at("design_height_m") ==
        peaks.at("design_wave").at("height_m"));
  CHECK(peaks.at("climate").at("u") != extremes.at("climate").at("u"));
  CHECK(run_program(folder, "extremes buoy --threshold 20").status == 2);
  CHECK_THAT(run_program(folder, "extremes buoy --threshold 1").err, Contains("too low"));
  const Json riskier =
      json_of(run_program(folder, "extremes buoy --probability 0.5 --lifetime 20 --json"));
  CHECK(riskier.at("design_wave").at("return_period_years").get<double>() ==
        Approx(20 / std::log(2)));
  const Json inspected = json_of(run_program(folder, "inspect buoy --json"));
  CHECK(inspected.at("record").at("samples") == results.at("record").at("samples"));
  CHECK_FALSE(inspected.contains("climate"));
}

TEST_CASE("init keeps the name of a link to the record") {
  const Scratch folder;
  const std::filesystem::path record = folder.write("archive/record.txt", synthetic_years(1));
  std::filesystem::create_directory_symlink("archive", record.parent_path().parent_path() / "buoy");
  REQUIRE(run_program(folder, "init buoy").status == 0);
  CHECK_THAT(folder.read("case.toml"), Contains("\"buoy\""));
}

TEST_CASE("init never overwrites and its example runs") {
  const Scratch folder;
  REQUIRE(run_program(folder, "init > case.toml").status == 0);
  const std::string written = folder.read("case.toml");
  CHECK_THAT(run_program(folder, "run case.toml").out,
             Contains("30.91") && Contains("report.html"));
  CHECK(run_program(folder, "init .").status == 2);
  CHECK(folder.read("case.toml") == written);
}

TEST_CASE("a verbose run prints the load methods, the checks and every warning") {
  const Scratch folder;
  const std::string command = "run " + project_file("data/monopile.toml").string() + " --out out";
  const ProgramRun brief = run_program(folder, command);
  CHECK_THAT(brief.out,
             Contains("Design load") && !Contains("Boccotti") && !Contains("Scour depth"));
  const ProgramRun all = run_program(folder, command + " --verbose");
  CHECK_THAT(all.out, Contains("Boccotti") && Contains("Scour depth"));
  const Json warnings = Json::parse(folder.read("out/results.json")).at("warnings");
  CHECK(std::ranges::count(all.err, '\n') == std::ssize(warnings));
}

TEST_CASE("flags settle what a table leaves open") {
  const Scratch folder;
  folder.write("a.csv",
               "1/2/2020,00:00,110\n1/2/2020,01:00,7\n1/2/2020,02:00,130\n1/2/2020,03:00,140\n1/2/"
               "2020,04:00,150\n");
  const Json record =
      json_of(run_program(folder,
                          "inspect --columns date,time,hs --missing 7 a.csv --date-order DMY "
                          "--height-unit cm --time-zone +01:00 "
                          "--exclude 2020-02-01T01:00 --to 2020-02-01T02:30 --json"))
          .at("record");
  CHECK(record.at("samples") == 2);
  CHECK(record.at("first") == "2020-01-31T23:00:00Z");
  CHECK(record.at("max_hs_m") == 1.4);
  CHECK(run_program(folder, "inspect a.csv").status == 2);
  CHECK(run_program(folder, "inspect a.csv --from yesterday").status == 2);
}

TEST_CASE("a short record gives a warning on standard error") {
  const Scratch folder;
  folder.write("record.txt", synthetic_years(4));
  const ProgramRun run = run_program(folder, "extremes record.txt --json");
  CHECK_THAT(json_of(run).at("warnings").dump(), Contains("short_record"));
  CHECK_THAT(run.err, Contains("at least 10"));
}

TEST_CASE("bad input ends with status 2 and leaves an earlier report intact") {
  const Scratch folder;
  const std::string record = synthetic_years(2);
  folder.write("good.txt", record);
  folder.write("cut.txt.gz", gzip(record).substr(0, 9000));
  folder.write("week.txt", record.substr(0, record.find("1990 01 08")));
  folder.write("wind.txt", "YY MM DD hh WD WSPD GST WVHT\n90 01 01 00 222 11.9 13.0 99.00\n");
  const auto case_with = [](const std::string& file, const std::string& rest) {
    return "[records]\nfiles = ['" + file + "']\n[site]\ndepth = 200\n" + rest;
  };
  folder.write("case.toml", case_with("good.txt", ""));
  REQUIRE(run_program(folder, "run case.toml --out out").status == 0);
  const std::string earlier = folder.read("out/report.html") + folder.read("out/results.json");

  struct Mistake {
    std::string case_text;
    std::string cause;
  };
  for (const Mistake& mistake : std::vector<Mistake>{
           {case_with("absent.txt", ""), "absent.txt: no such file"},
           {case_with("cut.txt.gz", ""), "cut.txt.gz: the gzip data is truncated"},
           {case_with("wind.txt", ""), "no wave data"},
           {case_with("week.txt", ""), "too few storms"},
           {case_with("good.txt", "[design]\nprobabilty = 0.1\n"), "did you mean \"probability\""},
           {case_with("good.txt", "[design]\nprobability = 1\n"), "between 0 and 1"},
           {case_with("good.txt",
                      "[[member]]\nname = 'leg'\nfrom = [0, 0, 9]\n"
                      "to = [0, 0, 9]\ndiameter = 2\n"),
            "no length"},
       }) {
    folder.write("case.toml", mistake.case_text);
    const ProgramRun run = run_program(folder, "run case.toml --out out");
    CHECK(run.status == 2);
    CHECK_THAT(run.err, Contains(mistake.cause));
    CHECK(run.out.empty());
    CHECK((folder.read("out/report.html") + folder.read("out/results.json") == earlier));
  }
  for (const char* arguments :
       {"", "rnu case.toml", "run", "run absent.toml", "extremes good.txt --probability 0",
        "extremes good.txt --lifetime ten"}) {
    INFO(arguments);
    CHECK(run_program(folder, arguments).status == 2);
  }
}

TEST_CASE("the wave command solves a wave, or gives its breaking limit") {
  const Scratch folder;
  const Json wave =
      json_of(run_program(folder, "wave --theory stream --height 18 --period 12 --depth 40 --json"))
          .at("wave");
  CHECK(wave.at("length_m").get<double>() == within_percent(210.63, 0.2));
  CHECK(wave.at("crest_m").get<double>() == within_percent(11.618, 0.2));
  CHECK(wave.at("crest_velocity_ms").get<double>() == within_percent(8.419, 0.2));
  CHECK(wave.at("bed_velocity_ms").get<double>() == within_percent(2.730, 0.2));
  const ProgramRun broken = run_program(folder, "wave --height 10 --period 5 --depth 100");
  CHECK(broken.status == 2);
  CHECK_THAT(broken.err, Contains("breaking limit of 6.5"));
}

TEST_CASE("the files of buoy 46001 give platform loads in one command", "[real]") {
  const auto data = real_records();
  if (!data) {
    return;
  }
  const Scratch folder;
  REQUIRE(run_program(folder, "init '" + (*data / "ndbc/46001/*.txt.gz").string() + "'").status ==
          0);
  const Json results = json_of(run_program(folder, "run case.toml --json"));
  CHECK(results.at("record").at("files").size() == 53);
  CHECK(results.at("extremes").at("ets").at("design_height_m").get<double>() ==
        within_percent(29.96, 0.1));
  CHECK(results.at("loads").at("morison").at("total").at("force_min_n").get<double>() < -1e6);
}

}  // namespace stormcrest::test
