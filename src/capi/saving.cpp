// Chains as files. The transfer functions are the format: to change one, add a format, and go on
// reading the earlier ones.
//
//   format 1  The model is two flags: degree-corrected, and overlapping.
//   format 2  The model is one number, its IGRAPH_SBM_ flag.
//   format 3  As format 2, with the edges' values, families and layers after the edges.
#include <igraph_sbm.h>

#include <algorithm>
#include <utility>

#include "capi/boundary.h"
#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/inputs.h"
#include "capi/word_file.h"
#include "mcmc/chain_checks.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

// The bytes "SBMCHAIN".
constexpr std::uint64_t kMagic = 0x4e494148434d4253;
constexpr std::uint64_t kLatestFormat = 3;

// The earliest that can hold the chains, so that earlier releases read all that they can.
std::uint64_t format_for(const igraph_sbm_mcmc_t& mcmc) {
  if (!mcmc.network->columns().empty()) return 3;
  return mcmc.options.model == Model::kPp ? 2 : 1;
}

// Each of these writes its const argument to a WordWriter, or fills it from a WordReader.

template <class File, class... Numbers>
void transfer(File& file, Numbers&... numbers) {
  (file.number(numbers), ...);
}

template <class File, class Numbers>
void transfer_list(File& file, Numbers& numbers) {
  file.list(numbers, [&](auto& number) { transfer(file, number); });
}

template <class File, class Edges>
void transfer_edges(File& file, Edges& edges) {
  file.list(edges, [&](auto& edge) { transfer(file, edge.from, edge.to, edge.weight); });
}

template <class File, class Data>
void transfer_edge_data(File& file, Data& data) {
  file.list(data.values, [&](auto& column) { transfer_list(file, column); });
  transfer_list(file, data.families);
  transfer(file, data.has_layers);
  transfer_list(file, data.layers);
}

template <class File, class State>
void transfer_state(File& file, State& state) {
  transfer_list(file, state.membership);
  transfer_list(file, state.edge_labels);
  file.list(state.parents, [&](auto& level) { transfer_list(file, level); });
}

template <class File, class Record>
void transfer_chain(File& file, Record& chain) {
  transfer(file, chain.seed, chain.sweeps, chain.best_length);
  transfer_state(file, chain.state);
  transfer_state(file, chain.best);
  for (auto& count : chain.moves) transfer(file, count.proposed, count.accepted);
  transfer_list(file, chain.lengths);
  transfer_list(file, chain.group_counts);
  transfer_list(file, chain.overlaps);
  file.list(chain.shares, [&](auto& sum) { transfer(file, sum.vertex, sum.group, sum.share); });
  file.list(chain.samples, [&](auto& sample) {
    transfer(file, sample.sweep);
    transfer_state(file, sample.state);
    transfer_list(file, sample.aligned);
  });
}

void write_model(WordWriter& file, Model model, std::uint64_t format) {
  if (format > 1) return file.number(model_flag(model));
  file.number(is_degree_corrected(model));
  file.number(allows_overlap(model));
}

Model read_model(WordReader& file, std::uint64_t format) {
  if (format > 1) {
    std::uint64_t flag = 0;
    file.number(flag);
    for (const ModelTraits& known : kModels) {
      if (model_flag(known.model) == flag) return known.model;
    }
    reject_file("is damaged, or holds a model that this release does not have.");
  }
  bool corrected = false;
  bool overlaps = false;
  transfer(file, corrected, overlaps);
  return overlaps ? overlapping_form(read_correction(corrected)) : read_correction(corrected);
}

template <class File, class Mcmc>
void transfer_chains(File& file, Mcmc& mcmc) {
  auto& options = mcmc.options;
  transfer(file, options.encoding, options.beta, options.levels, options.fixed_groups,
           options.epsilon, options.merge_splits, options.samples);
  transfer_list(file, options.types);
  file.list(mcmc.chains, [&](auto& chain) { transfer_chain(file, chain); });
  file.finish();
}

std::uint64_t read_format(WordReader& reader) {
  std::uint64_t word = 0;
  reader.number(word);
  if (word != kMagic) reject_file("was not written by igraph_sbm_mcmc_save().");
  reader.number(word);
  if (word < 1 || word > kLatestFormat)
    reject_file("is in a later format than this release reads: upgrade igraph-sbm.");
  return word;
}

void check_loaded_state(const igraph_sbm_mcmc_t& mcmc, const Labelling& state) {
  validate(*mcmc.network, state);
  check_start(*mcmc.network, mcmc.options, state);
  if (canonical(*mcmc.network, state).membership != state.membership) {
    throw std::invalid_argument("a state has its groups out of order.");
  }
}

// A right checksum rules out accidents, but not a file that another program made.
void check_loaded(const igraph_sbm_mcmc_t& mcmc) {
  check_options(*mcmc.network, mcmc.options, {});
  bool sound = !mcmc.chains.empty();
  for (const Chain& chain : mcmc.chains) {
    check_loaded_state(mcmc, chain.state);
    check_loaded_state(mcmc, chain.best);
    check_records(*mcmc.network, chain);
    sound = sound && chain.lengths.size() == mcmc.chains.front().lengths.size() &&
            chain.samples.size() == mcmc.chains.front().samples.size();
    Group bound = 0;
    for (const MixtureShare& sum : chain.shares) bound = std::max(bound, sum.group + 1);
    for (const Sample& sample : chain.samples) {
      check_loaded_state(mcmc, sample.state);
      for (const Group label : sample.aligned) sound = sound && label >= 0 && label < bound;
    }
  }
  if (!sound) throw std::invalid_argument("its records disagree.");
}

igraph_sbm_mcmc_t load(std::FILE* file) {
  WordReader reader(file);
  const std::uint64_t format = read_format(reader);
  std::int64_t vertices = 0;
  bool directed = false;
  std::vector<Edge> edges;
  EdgeData data;
  igraph_sbm_mcmc_t mcmc;
  transfer(reader, vertices, directed);
  transfer_edges(reader, edges);
  if (format > 2) transfer_edge_data(reader, data);
  mcmc.options.model = read_model(reader, format);
  transfer_chains(reader, mcmc);
  try {
    Network network(vertices, directed, std::move(edges));
    add_edge_data(std::move(data), network);
    mcmc.network = std::make_shared<const Network>(std::move(network));
    check_loaded(mcmc);
  } catch (const std::logic_error& cause) {
    reject_file(std::string("holds no valid chain: ") + cause.what());
  }
  return mcmc;
}

}  // namespace

igraph_error_t igraph_sbm_mcmc_save(const igraph_sbm_mcmc_t* mcmc, FILE* file) {
  return guarded([&] {
    const Network& network = *required(mcmc, "`mcmc`").network;
    required(file, "`file`");
    const std::uint64_t format = format_for(*mcmc);
    // It is copied first, so that want of memory leaves the file untouched.
    const EdgeData data = edge_data_of(network);
    WordWriter writer(file);
    writer.number(kMagic);
    writer.number(format);
    writer.number(network.vertex_count());
    writer.number(network.directed());
    transfer_edges(writer, network.edges());
    if (format > 2) transfer_edge_data(writer, data);
    write_model(writer, mcmc->options.model, format);
    transfer_chains(writer, *mcmc);
  });
}

igraph_error_t igraph_sbm_mcmc_load(FILE* file, igraph_sbm_mcmc_t** mcmc) {
  return guarded_new(mcmc, "`mcmc`", [&] {
    required(file, "`file`");
    return load(file);
  });
}
