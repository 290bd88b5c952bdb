// Chains as files. The transfer functions are the format: to change one, add a format, and go on
// reading the earlier ones. Only the latest is written.
//
//   format 1  The model is two flags: degree-corrected, and overlapping.
//   format 2  The model is one number, its IGRAPH_SBM_ flag.
//   format 3  As format 2, with the edges' values, families and layers after the edges.
//   format 4  As format 2, with bare edges, then the attributes and the name of the edge model.
//   format 5  As format 4, with the unobserved pairs, whether the data are correlations, and the
//             effects and the sides of the edge model after its name.
#include <igraph_sbm.h>

#include <algorithm>
#include <memory>
#include <string_view>
#include <utility>

#include "capi/boundary.h"
#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/inputs.h"
#include "capi/word_file.h"
#include "mcmc/chain_checks.h"
#include "util/require.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

// The bytes "SBMCHAIN".
constexpr std::uint64_t kMagic = 0x4e494148434d4253;
constexpr std::uint64_t kLatestFormat = 5;

// Each of these writes its const argument to a WordWriter, or fills it from a WordReader.

template <class File, class... Numbers>
void transfer(File& file, Numbers&... numbers) {
  (file.number(numbers), ...);
}

template <class File, class Numbers>
void transfer_list(File& file, Numbers& numbers) {
  file.list(numbers, [&](auto& number) { transfer(file, number); });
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

Model read_saved_model(WordReader& file, std::uint64_t format) {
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
  const Model plain = corrected ? Model::kDc : Model::kNdc;
  return overlaps ? overlapping_form(plain) : plain;
}

// The data as they are saved. They are checked only once the file has proved whole.
struct SavedData {
  struct Column {
    Role role = Role::kValues;
    std::int64_t family = IGRAPH_SBM_FAMILY_RANK;
    std::vector<double> numbers;
  };

  std::int64_t vertices = 0;
  bool directed = false;
  std::vector<Edge> edges;
  std::vector<Column> columns;
  std::vector<unsigned char> edge_model;
  std::vector<Edge> unobserved = {};
  bool holds_correlations = false;
  std::vector<RoundedEffects> effects = {};
  Labels sides = {};
};

template <class File, class Saved>
void transfer_data(File& file, std::uint64_t format, Saved& data) {
  transfer(file, data.vertices, data.directed);
  file.list(data.edges, [&](auto& edge) { transfer(file, edge.from, edge.to); });
  file.list(data.columns, [&](auto& column) {
    transfer(file, column.role, column.family);
    transfer_list(file, column.numbers);
  });
  transfer_list(file, data.edge_model);
  if (format < 5) return;
  file.list(data.unobserved, [&](auto& pair) { transfer(file, pair.from, pair.to); });
  transfer(file, data.holds_correlations);
  file.list(data.effects, [&](auto& effects) { transfer_list(file, effects); });
  transfer_list(file, data.sides);
}

// Formats 1 to 3, which knew only the multigraph.
void read_early_data(WordReader& file, std::uint64_t format, SavedData& data) {
  const std::string_view name = "multigraph";
  data.edge_model.assign(name.begin(), name.end());
  transfer(file, data.vertices, data.directed);
  SavedData::Column weights{Role::kWeights, 0, {}};
  file.list(data.edges, [&](Edge& edge) {
    transfer(file, edge.from, edge.to, edge.weight);
    weights.numbers.push_back(static_cast<double>(std::exchange(edge.weight, 1)));
  });
  if (format > 2) {
    file.list(data.columns, [&](auto& column) { transfer_list(file, column.numbers); });
    std::vector<std::int64_t> families;
    bool has_layers = false;
    Labels layers;
    transfer_list(file, families);
    transfer(file, has_layers);
    transfer_list(file, layers);
    if (families.size() != data.columns.size()) reject_file("is damaged.");
    for (std::size_t c = 0; c < families.size(); ++c) data.columns[c].family = families[c];
    if (has_layers) data.columns.push_back({Role::kLayers, 0, {layers.begin(), layers.end()}});
  }
  data.columns.push_back(std::move(weights));
}

SavedData saved_data(const Coding& coding) {
  const Network& graph = *coding.data().graph();
  const EdgeModel& model = coding.edge_model();
  const std::string name = model.name();
  SavedData data{graph.vertex_count(),
                 graph.directed(),
                 graph.edges(),
                 {},
                 {name.begin(), name.end()},
                 coding.data().unobserved(),
                 coding.data().holds_correlations(),
                 model.effects,
                 model.sides};
  for (const Attribute& attribute : coding.data().attributes()) {
    const auto family = static_cast<std::int64_t>(attribute.column_family());
    data.columns.push_back({attribute.role, family, attribute.numbers});
  }
  return data;
}

SharedCoding coding_of(SavedData saved) {
  Data data(Network(saved.vertices, saved.directed, std::move(saved.edges)));
  for (SavedData::Column& column : saved.columns) {
    const bool is_single = column.role == Role::kWeights || column.role == Role::kLayers;
    require(is_single ? data.find(column.role) == nullptr : column.role == Role::kValues,
            "a column has no place.");
    data.add({column.role, std::move(column.numbers), "a column", read_family(column.family)});
  }
  data.set_unobserved(std::move(saved.unobserved));
  if (saved.holds_correlations) data.mark_correlations();
  EdgeModel model = EdgeModel::named({saved.edge_model.begin(), saved.edge_model.end()});
  model.effects = std::move(saved.effects);
  model.sides = std::move(saved.sides);
  return std::make_shared<const Coding>(std::move(data), std::move(model));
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
  validate(mcmc.coding->network(), state);
  check_start(mcmc.coding->network(), mcmc.options, state);
  if (canonical(mcmc.coding->network(), state).membership != state.membership) {
    throw std::invalid_argument("a state has its groups out of order.");
  }
}

// A right checksum rules out accidents, but not a file that another program made.
void check_loaded(const igraph_sbm_mcmc_t& mcmc) {
  check_options(mcmc.coding->network(), mcmc.options, {});
  bool sound = !mcmc.chains.empty();
  for (const Chain& chain : mcmc.chains) {
    check_loaded_state(mcmc, chain.state);
    check_loaded_state(mcmc, chain.best);
    check_records(mcmc.coding->network(), chain);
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
  SavedData data;
  igraph_sbm_mcmc_t mcmc;
  if (format < 4) {
    read_early_data(reader, format, data);
  } else {
    transfer_data(reader, format, data);
  }
  mcmc.options.model = read_saved_model(reader, format);
  transfer_chains(reader, mcmc);
  try {
    mcmc.coding = coding_of(std::move(data));
    check_loaded(mcmc);
  } catch (const std::logic_error& cause) {
    reject_file(std::string("holds no valid chain: ") + cause.what());
  }
  return mcmc;
}

}  // namespace

igraph_error_t igraph_sbm_mcmc_save(const igraph_sbm_mcmc_t* mcmc, FILE* file) {
  return guarded([&] {
    // They are copied first, so that want of memory leaves the file untouched.
    const SavedData data = saved_data(*required(mcmc, "`mcmc`").coding);
    required(file, "`file`");
    WordWriter writer(file);
    transfer(writer, kMagic, kLatestFormat);
    transfer_data(writer, kLatestFormat, data);
    writer.number(model_flag(mcmc->options.model));
    transfer_chains(writer, *mcmc);
  });
}

igraph_error_t igraph_sbm_mcmc_load(FILE* file, igraph_sbm_mcmc_t** mcmc) {
  return guarded_new(mcmc, "`mcmc`", [&] {
    required(file, "`file`");
    return load(file);
  });
}
