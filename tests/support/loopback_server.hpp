#pragma once

#include <functional>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace stormcrest::test {

/// An HTTP server on 127.0.0.1, on a port of the system's choosing, for as long as it lives.
class LoopbackServer {
 public:
  /// Gives the raw bytes to send for a path, and is told how often it was asked for before.
  /// With nothing to send, the connection is held open in silence.
  using Handler = std::function<std::string(const std::string& path, int earlier_requests)>;

  explicit LoopbackServer(Handler handler);
  LoopbackServer(const LoopbackServer&) = delete;
  LoopbackServer& operator=(const LoopbackServer&) = delete;
  ~LoopbackServer();

  std::string url() const;
  int requests_for(const std::string& path) const;

 private:
  void serve();

  Handler handler_;
  int listener_;
  int port_ = 0;
  mutable std::mutex mutex_;
  std::vector<std::string> paths_;
  std::thread thread_;
};

std::string http_reply(int status, const std::string& body = "");

}  // namespace stormcrest::test
