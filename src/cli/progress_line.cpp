#include "cli/progress_line.hpp"

#include <chrono>
#include <unistd.h>
#include <utility>

#include <fmt/core.h>

#include "core/progress.hpp"

namespace stormcrest::cli {
namespace {

ProgressLine* active_line = nullptr;

}  // namespace

ProgressLine::ProgressLine() {
  if (isatty(STDERR_FILENO) == 1) {
    thread_ = std::thread([this] { keep_up(); });
    active_line = this;
  }
}

ProgressLine::~ProgressLine() {
  finish();
}

void ProgressLine::finish() {
  if (ProgressLine* line = std::exchange(active_line, nullptr)) {
    {
      const std::scoped_lock lock(line->mutex_);
      line->stopping_ = true;
    }
    line->stop_signal_.notify_one();
    line->thread_.join();
  }
}

void ProgressLine::keep_up() {
  using std::chrono::milliseconds;
  std::unique_lock lock(mutex_);
  std::size_t width = 0;
  int elapsed_ms = 0;
  for (int wait_ms = 2000;
       !stop_signal_.wait_for(lock, milliseconds(wait_ms), [this] { return stopping_; });
       wait_ms = 250) {
    elapsed_ms += wait_ms;
    const std::string text = fmt::format("{} ({} s)", Stage::describe_current(), elapsed_ms / 1000);
    width = std::max(width, text.size());
    std::fprintf(stderr, "\r%-*s", static_cast<int>(width), text.c_str());
  }
  if (width > 0) {
    std::fprintf(stderr, "\r%*s\r", static_cast<int>(width), "");
  }
}

}  // namespace stormcrest::cli
