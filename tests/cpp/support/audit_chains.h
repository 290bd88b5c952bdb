// Reads chains through every accessor of the C API, and checks that the answers agree.
#pragma once

#include <cstdio>
#include <memory>
#include <string>

#include "support/audit_values.h"

namespace igraphsbm::test {

using McmcHandle = Handle<igraph_sbm_mcmc_t, igraph_sbm_mcmc_destroy>;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

inline igraph_sbm_mcmc_options_t default_mcmc_options() {
  igraph_sbm_mcmc_options_t options;
  igraph_sbm_mcmc_options_init(&options);
  return options;
}

inline std::string saved(const igraph_sbm_mcmc_t* mcmc) {
  const File file(std::tmpfile(), std::fclose);
  ensure_success(igraph_sbm_mcmc_save(mcmc, file.get()));
  std::string bytes(std::ftell(file.get()), '\0');
  std::rewind(file.get());
  ensure(std::fread(bytes.data(), 1, bytes.size(), file.get()) == bytes.size(), "the file reads");
  return bytes;
}

inline igraph_error_t load(const std::string& bytes, McmcHandle& mcmc) {
  const File file(std::tmpfile(), std::fclose);
  std::fwrite(bytes.data(), 1, bytes.size(), file.get());
  std::rewind(file.get());
  return igraph_sbm_mcmc_load(file.get(), mcmc.out());
}

// The description lengths, chain by chain.
inline Reals trace_of(const igraph_sbm_mcmc_t* mcmc) {
  const RealMatrix lengths;
  ensure_success(igraph_sbm_mcmc_traces(mcmc, lengths, nullptr));
  return lengths.columns();
}

// The chains must have recorded a sweep. Throws std::logic_error with the first false claim.
inline void audit_chains(const igraph_t* graph, const igraph_vector_t* weights,
                         const igraph_sbm_mcmc_t* mcmc) {
  const Reals trace = trace_of(mcmc);
  const auto in_trace = [&](const igraph_sbm_fit_t* state) {
    return std::any_of(trace.begin(), trace.end(), [&](double tracked) {
      return nearly_equal(tracked, igraph_sbm_fit_description_length(state),
                          total_count(graph, weights, state));
    });
  };
  FitHandle state;
  ensure_success(igraph_sbm_mcmc_state(mcmc, 0, state.out()));
  audit_found(graph, weights, state);
  audit_values(graph, weights, state);
  ensure(in_trace(state), "the tracked length of the last state equals a fresh one");
  for (igraph_integer_t index = 0; index < igraph_sbm_mcmc_sample_count(mcmc); ++index) {
    ensure_success(igraph_sbm_mcmc_sample(mcmc, index, nullptr, state.out()));
    ensure(in_trace(state), "the tracked length of a sample equals a fresh one");
  }
  ensure_success(igraph_sbm_mcmc_best(mcmc, state.out()));
  const double lead =
      *std::min_element(trace.begin(), trace.end()) - igraph_sbm_fit_description_length(state);
  ensure(lead > 0 || nearly_equal(lead, 0, total_count(graph, weights, state)),
         "the best is the shortest");

  const RealVector probabilities;
  ensure_success(
      igraph_sbm_mcmc_posterior(mcmc, IntVector(), nullptr, probabilities, RealVector()));
  ensure(
      std::abs(sum_of(probabilities.values()) - static_cast<double>(igraph_vcount(graph))) < 1e-6,
      "each vertex's probabilities add up to 1");
}

}  // namespace igraphsbm::test
