#include "core/progress.hpp"

#include <mutex>
#include <vector>

#include <fmt/core.h>

namespace stormcrest {
namespace {

struct Stages {
  std::mutex mutex;
  std::vector<const Stage*> under_way;
};

Stages& stages() {
  static Stages all;
  return all;
}

}  // namespace

Stage::Stage(const char* name, std::size_t count) : name_(name), count_(count) {
  const std::scoped_lock lock(stages().mutex);
  stages().under_way.push_back(this);
}

Stage::~Stage() {
  const std::scoped_lock lock(stages().mutex);
  std::erase(stages().under_way, this);
}

std::string Stage::describe_current() {
  const std::scoped_lock lock(stages().mutex);
  if (stages().under_way.empty()) {
    return "Working";
  }
  const Stage& stage = *stages().under_way.front();
  return stage.count_ == 0
             ? stage.name_
             : fmt::format("{}: {} of {}", stage.name_, stage.done_.load(), stage.count_);
}

}  // namespace stormcrest
