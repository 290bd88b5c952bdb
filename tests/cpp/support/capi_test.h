// The fixture of the C API's tests. It plays the host program: it seeds igraph and takes its
// errors.
#pragma once

#include <gtest/gtest.h>

#include <array>
#include <cstdio>
#include <string>
#include <utility>

#include "support/audit.h"
#include "support/igraph_objects.h"

namespace igraphsbm::test {

#if IGRAPH_VERSION_MAJOR == 0
template <bool (*requested)()>
igraph_error_t interruption_handler(void* /*data*/) {
  return requested() ? IGRAPH_INTERRUPTED : IGRAPH_SUCCESS;
}
#else
template <bool (*requested)()>
igraph_bool_t interruption_handler() {
  return requested();
}
#endif

class CapiTest : public ::testing::Test {
 protected:
  CapiTest() : outer_handler_(igraph_set_error_handler(record_error)) {
    errors = 0;
    seed(1);
  }

  ~CapiTest() override {
    igraph_set_progress_handler(nullptr);
    igraph_set_interruption_handler(nullptr);
    EXPECT_EQ(igraph_set_error_handler(outer_handler_), &record_error)
        << "the handler was replaced";
    EXPECT_EQ(IGRAPH_FINALLY_STACK_SIZE(), 0);
  }

  static void seed(igraph_uint_t value) { igraph_rng_seed(igraph_rng_default(), value); }

  // Whether the call failed with `expected`, and told the handler once, in a message with `words`.
  static ::testing::AssertionResult refused(igraph_error_t code, const char* words,
                                            igraph_error_t expected = IGRAPH_EINVAL) {
    const int calls = std::exchange(errors, 0);
    const std::string text = calls == 0 ? "" : message.data();
    if (code == expected && calls == 1 && text.find(words) != std::string::npos) {
      return ::testing::AssertionSuccess();
    }
    return ::testing::AssertionFailure()
           << "code " << code << ", " << calls << " handler calls, \"" << text << '"';
  }

  static FitHandle fitted(const igraph_t* graph, igraph_sbm_model_t models,
                          const igraph_sbm_options_t& options = default_options()) {
    FitHandle fit;
    EXPECT_EQ(igraph_sbm_fit(graph, nullptr, models, &options, fit.out()), IGRAPH_SUCCESS)
        << message.data();
    return fit;
  }

  const igraph_sbm_options_t multigraph_ = options_under("multigraph");
  static inline int errors = 0;
  // Not a string, because it is written while allocations fail.
  static inline std::array<char, 512> message{};

 private:
  static void record_error(const char* reason, const char* /*file*/, int /*line*/,
                           igraph_error_t /*code*/) {
    ++errors;
    std::snprintf(message.data(), message.size(), "%s", reason);
    IGRAPH_FINALLY_FREE();
  }

  igraph_error_handler_t* outer_handler_;
};

}  // namespace igraphsbm::test
