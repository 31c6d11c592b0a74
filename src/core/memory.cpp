#include "core/memory.hpp"

#include <memory>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace stormcrest {

void prefer_large_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef __GLIBC__
  constexpr std::size_t large_page = std::size_t{2} << 20;
  if (std::align(large_page, large_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % large_page, MADV_HUGEPAGE);
  }
#endif
}

void prefer_large_pages_on_thread() {
  thread_local bool done = false;
  if (!std::exchange(done, true)) {
    std::vector<char> freed_again;
    reserve_long(freed_again, std::size_t{30} << 20);
  }
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_TOP_PAD, 16 << 20);
#endif
}

}  // namespace stormcrest
