#include "cli/wave_commands.hpp"

#include <memory>

#include "cli/choice_option.hpp"
#include "report/regular_wave.hpp"

namespace stormcrest::cli {
namespace {

struct WaveArguments {
  RegularWaveOptions wave;
  Site site;
};

void add_wave_options(CLI::App& command, WaveArguments& arguments) {
  RegularWaveOptions& wave = arguments.wave;
  add_choice(command, "--theory", wave.theory, wave_theories, "The wave theory [default: stream]");
  command.add_option("--height", wave.height_m, "Crest to trough, m")->required();
  command.add_option("--period", wave.period_s, "Seen from a fixed point, s")->required();
  command.add_option("--depth", arguments.site.depth_m, "Of still water, m")->required();
  command.add_option("--current", wave.current_m_s, "Uniform, m/s; negative against the wave");
  add_choice(command, "--acceleration", wave.acceleration, accelerations,
             "total has the convective terms [default: local for airy, else total]");
  command.add_option("--terms", wave.terms, "Of the stream function [default: as needed]");
}

}  // namespace

void add_wave(CLI::App& app, Output& output) {
  CLI::App& command = add_command(app,
                                  {.name = "wave",
                                   .purpose = "Solve a regular wave, and give its flow",
                                   .example = "--theory stream --height 18 --period 12 --depth 40"},
                                  output);
  const auto arguments = std::make_shared<WaveArguments>();
  add_wave_options(command, *arguments);
  command.callback([arguments, &output] {
    const RegularWave wave(arguments->wave, arguments->site);
    print(output == Output::json ? results_json({{"wave", wave_json(wave)}}, wave.warnings())
                                 : render_text(wave_blocks(wave)),
          wave.warnings());
  });
}

}  // namespace stormcrest::cli
