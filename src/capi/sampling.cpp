// The functions that run Markov chains and read them.
#include <igraph_sbm.h>

#include <string>
#include <utility>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

static_assert(int{IGRAPH_SBM_MOVE_SINGLE} == kSingle && int{IGRAPH_SBM_MOVE_BUNDLE} == kBundle &&
              int{IGRAPH_SBM_MOVE_MERGE} == kMerge && int{IGRAPH_SBM_MOVE_SPLIT} == kSplit &&
              int{IGRAPH_SBM_MOVE_RESPLIT} == kResplit && int{IGRAPH_SBM_MOVE_UPPER} == kUpper);

ChainRequest read_chain_request(const igraph_sbm_mcmc_options_t& given) {
  ChainRequest request;
  request.model = read_model(given.model);
  if (given.levels != IGRAPH_SBM_UNSET) request.levels = saturated(given.levels);
  if (given.types != nullptr) request.types = read_ids(given.types, "`types`");
  request.samples = given.samples;
  request.options.beta = given.beta;
  request.options.fixed_groups = given.fixed_groups;
  request.options.epsilon = given.epsilon;
  request.options.merge_splits = saturated(given.merge_splits);
  return request;
}

void check_index(igraph_integer_t index, std::size_t count, const char* name) {
  if (index >= 0 && static_cast<std::size_t>(index) < count) return;
  throw std::invalid_argument(std::string(name) + " must be 0 or more, and below " +
                              std::to_string(count) + ".");
}

}  // namespace

igraph_error_t igraph_sbm_mcmc_create(const igraph_sbm_fit_t* start,
                                      const igraph_sbm_mcmc_options_t* options,
                                      igraph_sbm_mcmc_t** mcmc) {
  return guarded_new(mcmc, "`mcmc`", [&] {
    igraph_sbm_mcmc_options_t given;
    igraph_sbm_mcmc_options_init(&given);
    if (options != nullptr) given = *options;
    Chains all =
        start_chains({required(start, "`start`")}, given.chains, read_chain_request(given));
    for (Chain& chain : all.chains) chain.seed = draw_seed();
    // A run of no sweeps checks the options and scores the start.
    all.chains = run_chains(start->network(), all.options, std::move(all.chains), {});
    return igraph_sbm_mcmc_t{std::move(all)};
  });
}

void igraph_sbm_mcmc_destroy(igraph_sbm_mcmc_t* mcmc) { delete mcmc; }

igraph_error_t igraph_sbm_mcmc_run(igraph_sbm_mcmc_t* mcmc, igraph_integer_t burn_in,
                                   igraph_integer_t sweeps, igraph_integer_t threads) {
  return guarded([&] {
    const igraph_sbm_mcmc_t& before = required(mcmc, "`mcmc`");
    mcmc->chains = with_progress("Sampling block models: ", [&](const Monitor& monitor) {
      return run_chains(before.coding->network(), before.options, before.chains,
                        {burn_in, sweeps, saturated(threads)}, {monitor});
    });
  });
}

igraph_error_t igraph_sbm_mcmc_traces(const igraph_sbm_mcmc_t* mcmc,
                                      igraph_matrix_t* description_lengths,
                                      igraph_matrix_int_t* group_counts) {
  return guarded([&] {
    const std::vector<Chain>& chains = required(mcmc, "`mcmc`").chains;
    const auto write_trace = [&](auto* out, auto trace) {
      write_matrix(out, chains.front().lengths.size(), chains.size(),
                   [&](std::size_t sweep, std::size_t i) { return (chains[i].*trace)[sweep]; });
    };
    write_trace(description_lengths, &Chain::lengths);
    write_trace(group_counts, &Chain::group_counts);
  });
}

igraph_error_t igraph_sbm_mcmc_moves(const igraph_sbm_mcmc_t* mcmc, igraph_vector_t* proposed,
                                     igraph_vector_t* accepted) {
  return guarded([&] {
    std::vector<MoveCount> totals(kMoveKinds);
    for (const Chain& chain : required(mcmc, "`mcmc`").chains) {
      for (std::size_t kind = 0; kind < totals.size(); ++kind) {
        totals[kind].proposed += chain.moves[kind].proposed;
        totals[kind].accepted += chain.moves[kind].accepted;
      }
    }
    write_column(proposed, totals, &MoveCount::proposed);
    write_column(accepted, totals, &MoveCount::accepted);
  });
}

igraph_error_t igraph_sbm_mcmc_posterior(const igraph_sbm_mcmc_t* mcmc,
                                         igraph_vector_int_t* consensus,
                                         igraph_matrix_int_t* mixtures,
                                         igraph_vector_t* probabilities,
                                         igraph_vector_t* overlaps) {
  return guarded([&] {
    const igraph_sbm_mcmc_t& source = required(mcmc, "`mcmc`");
    const Posterior posterior =
        pool_chains(source.coding->network(), source.chains, source.options.types);
    write_vector(consensus, posterior.consensus);
    write_pairs(mixtures, posterior.probabilities, &MixtureShare::vertex, &MixtureShare::group);
    write_column(probabilities, posterior.probabilities, &MixtureShare::share);
    write_vector(overlaps, posterior.overlaps);
  });
}

igraph_error_t igraph_sbm_mcmc_best(const igraph_sbm_mcmc_t* mcmc, igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] { return required(mcmc, "`mcmc`").best(); });
}

igraph_error_t igraph_sbm_mcmc_state(const igraph_sbm_mcmc_t* mcmc, igraph_integer_t chain,
                                     igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    check_index(chain, required(mcmc, "`mcmc`").chains.size(), "`chain`");
    return mcmc->fit_of(mcmc->chains[chain].state);
  });
}

igraph_integer_t igraph_sbm_mcmc_sample_count(const igraph_sbm_mcmc_t* mcmc) {
  if (mcmc == nullptr) return 0;
  return static_cast<igraph_integer_t>(mcmc->chains.size() * mcmc->chains.front().samples.size());
}

igraph_error_t igraph_sbm_mcmc_sample(const igraph_sbm_mcmc_t* mcmc, igraph_integer_t index,
                                      igraph_vector_int_t* aligned, igraph_sbm_fit_t** fit) {
  return guarded_new(fit, "`fit`", [&] {
    const std::vector<Chain>& chains = required(mcmc, "`mcmc`").chains;
    check_index(index, igraph_sbm_mcmc_sample_count(mcmc), "`index`");
    const std::size_t each = chains.front().samples.size();
    const Sample& sample = chains[index / each].samples[index % each];
    if (aligned != nullptr) {
      write_vector(aligned, compose(sample.aligned, pool_chains(mcmc->coding->network(), chains,
                                                                mcmc->options.types)
                                                        .groups[index / each]));
    }
    return mcmc->fit_of(sample.state);
  });
}
