#pragma once

#include <memory>

namespace stormcrest {

/// While it exists, the library uses at most this many threads; otherwise it uses every core. No
/// result depends on their number. Throws InputError for a count below 1.
class ThreadLimit {
 public:
  explicit ThreadLimit(int threads);

 private:
  std::shared_ptr<void> control_;
};

}  // namespace stormcrest
