// Where C++ exceptions become igraph's errors, and igraph's errors become exceptions.
#pragma once

#include <igraph.h>

#include <array>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>

namespace igraphsbm::capi {

// An exception as plain data. An error handler may longjmp, so it must only ever be called from a
// frame in which nothing is left to destroy.
struct Failure {
  igraph_error_t code = IGRAPH_SUCCESS;
  std::array<char, 512> message{};
};

// For the failures that no standard exception stands for.
class CodedError : public std::runtime_error {
 public:
  CodedError(igraph_error_t code, const std::string& message)
      : runtime_error(message), code_(code) {}
  igraph_error_t code() const { return code_; }

 private:
  igraph_error_t code_;
};

// Describes the exception that is being handled, without allocating.
Failure current_failure();

// Tells igraph's error handler, unless the call was only interrupted, and returns the code.
igraph_error_t report(const Failure& failure);

// The body of every function that can fail.
template <class Work>
igraph_error_t guarded(const Work& work) {
  Failure failure;
  try {
    work();
    return IGRAPH_SUCCESS;
  } catch (...) {
    failure = current_failure();
  }
  return report(failure);
}

// The same for a function that makes a handle: `*result` is the value of make(), or else null.
template <class Handle, class Make>
igraph_error_t guarded_new(Handle** result, const char* name, const Make& make) {
  return guarded([&] {
    if (result == nullptr) {
      throw std::invalid_argument(std::string(name) + " must point at where the result goes.");
    }
    *result = nullptr;
    *result = std::make_unique<Handle>(make()).release();
  });
}

template <class T>
const T& required(const T* argument, const char* name) {
  if (argument == nullptr) throw std::invalid_argument(std::string(name) + " must not be NULL.");
  return *argument;
}

// Runs an igraph function that can fail only for want of memory, and throws if it does. The
// caller's error handler and its stack of IGRAPH_FINALLY cleanups wait until C++ has unwound.
template <class Call>
void allocate_in_igraph(const Call& call) {
  igraph_error_handler_t* const handler = igraph_set_error_handler(igraph_error_handler_ignore);
  IGRAPH_FINALLY_ENTER();
  const igraph_error_t code = call();
  IGRAPH_FINALLY_EXIT();
  igraph_set_error_handler(handler);
  if (code != IGRAPH_SUCCESS) throw std::bad_alloc();
}

}  // namespace igraphsbm::capi
