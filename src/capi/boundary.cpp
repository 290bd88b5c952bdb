#include "capi/boundary.h"

#include <string_view>

#include "runtime/control.h"

namespace igraphsbm::capi {
namespace {

Failure failure_of(igraph_error_t code, std::string_view message) {
  Failure failure{code};
  message.copy(failure.message.data(), failure.message.size() - 1);
  return failure;
}

}  // namespace

Failure current_failure() {
  try {
    throw;
  } catch (const Interrupted&) {
    return {IGRAPH_INTERRUPTED};
  } catch (const std::bad_alloc&) {
    return failure_of(IGRAPH_ENOMEM, "Not enough memory for the stochastic block model.");
  } catch (const std::invalid_argument& error) {
    return failure_of(IGRAPH_EINVAL, error.what());
  } catch (const std::length_error& error) {
    return failure_of(IGRAPH_EOVERFLOW, error.what());
  } catch (const CodedError& error) {
    return failure_of(error.code(), error.what());
  } catch (const std::exception& error) {
    return failure_of(IGRAPH_FAILURE, error.what());
  } catch (...) {
    return failure_of(IGRAPH_FAILURE, "A handler threw an exception.");
  }
}

igraph_error_t report(const Failure& failure) {
  // igraph's own functions return from an interruption without the handler, whose default aborts.
  if (failure.code != IGRAPH_INTERRUPTED) {
    igraph_error(failure.message.data(), __FILE__, __LINE__, failure.code);
  }
  return failure.code;
}

}  // namespace igraphsbm::capi
