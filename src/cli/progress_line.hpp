#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

namespace stormcrest::cli {

/// From two seconds on, keeps a line on standard error that says what is under way, if that is a
/// terminal. There is at most one.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// Wipes the line for good, before anything else is printed.
  static void finish();

 private:
  void keep_up();

  std::mutex mutex_;
  std::condition_variable stop_signal_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace stormcrest::cli
