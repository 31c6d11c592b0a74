#pragma once

#include <atomic>
#include <cstddef>
#include <string>

namespace stormcrest {

/// A step of long work, which another thread can see for as long as it lasts. It prints nothing.
class Stage {
 public:
  /// The name must outlive the stage. A count of zero means that there is nothing to count.
  explicit Stage(const char* name, std::size_t count = 0);
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
  ~Stage();

  void advance(std::size_t by = 1) { done_ += by; }

  /// The oldest one under way, as "Sweeping the loads: 12 of 72"; or "Working".
  static std::string describe_current();

 private:
  const char* name_;
  std::size_t count_;
  std::atomic<std::size_t> done_ = 0;
};

}  // namespace stormcrest
