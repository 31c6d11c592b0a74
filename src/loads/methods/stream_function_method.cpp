// Morison's equation in the stream-function wave, which has a steep wave's raised crest.

#include "loads/methods/method_table.hpp"
#include "loads/strip/morison.hpp"

namespace stormcrest {
namespace {

std::optional<MethodOutcome> load_by_stream_function(const Loading& loading) {
  if (loading.stream_wave == nullptr) {
    return std::nullopt;
  }
  return MethodOutcome{.history = morison_loads(loading.structure, *loading.stream_wave,
                                                loading.stream_options, loading.memory)};
}

}  // namespace

const LoadMethodKind stream_function_method{
    .method = LoadMethod::stream_function,
    .word = "stream_function",
    .name = "Stream function",
    .wave = MethodWave::stream_function,
    .role = DesignRole::slender,
    .range = "D/L < 0.05",
    .holds = [](const Regime& member) { return member.suits_morison(); },
    .load = load_by_stream_function};

}  // namespace stormcrest
