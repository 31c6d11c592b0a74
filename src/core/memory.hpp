#pragma once

#include <cstddef>
#include <vector>

namespace stormcrest {

/// Asks for large pages under memory that is about to be filled. It is only a hint.
void prefer_large_pages(void* start, std::size_t bytes);

/// Page faults are most of the cost of filling a long vector.
template <typename Value>
void reserve_long(std::vector<Value>& values, std::size_t count) {
  values.reserve(count);
  prefer_large_pages(values.data(), count * sizeof(Value));
}

/// The same for the next 30 MB that this thread allocates, the first time that it is called there.
void prefer_large_pages_on_thread();

/// Makes the allocator keep what is freed, for a program that will soon need it again.
void keep_freed_memory();

}  // namespace stormcrest
