#include "support/loopback_server.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <fmt/core.h>

namespace stormcrest::test {
namespace {

std::string read_path(int connection) {
  std::string request;
  std::array<char, 1024> buffer{};
  while (request.find("\r\n\r\n") == std::string::npos) {
    const ssize_t count = read(connection, buffer.data(), buffer.size());
    if (count <= 0) {
      return {};
    }
    request.append(buffer.data(), count);
  }
  return request.substr(4, request.find(' ', 4) - 4);
}

}  // namespace

LoopbackServer::LoopbackServer(Handler handler)
    : handler_(std::move(handler)), listener_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  setenv("no_proxy", "127.0.0.1", 1);
  sockaddr_in address{.sin_family = AF_INET, .sin_addr = {.s_addr = htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  if (bind(listener_, generic, size) != 0 || listen(listener_, 8) != 0 ||
      getsockname(listener_, generic, &size) != 0) {
    throw std::runtime_error("cannot listen on the loopback address");
  }
  port_ = ntohs(address.sin_port);
  thread_ = std::thread([this] { serve(); });
}

LoopbackServer::~LoopbackServer() {
  shutdown(listener_, SHUT_RDWR);
  thread_.join();
  close(listener_);
}

void LoopbackServer::serve() {
  std::vector<int> silent;
  for (int connection = 0; (connection = accept(listener_, nullptr, nullptr)) >= 0;) {
    const std::string path = read_path(connection);
    const std::string reply = handler_(path, requests_for(path));
    {
      const std::lock_guard lock(mutex_);
      paths_.push_back(path);
    }
    if (reply.empty()) {
      silent.push_back(connection);
    } else {
      send(connection, reply.data(), reply.size(), MSG_NOSIGNAL);
      close(connection);
    }
  }
  std::for_each(silent.begin(), silent.end(), close);
}

std::string LoopbackServer::url() const {
  return fmt::format("http://127.0.0.1:{}", port_);
}

int LoopbackServer::requests_for(const std::string& path) const {
  const std::lock_guard lock(mutex_);
  return static_cast<int>(std::count(paths_.begin(), paths_.end(), path));
}

std::string http_reply(int status, const std::string& body) {
  return fmt::format("HTTP/1.1 {} Status\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{}",
                     status, body.size(), body);
}

}  // namespace stormcrest::test
