#include "capi/edge_data.h"

#include <string>
#include <utility>

#include "capi/inputs.h"
#include "capi/outputs.h"
#include "util/require.h"

namespace igraphsbm::capi {
namespace {

constexpr bool is_named(igraph_sbm_family_t constant, Family family) {
  return kFamilies[constant].family == family;
}

static_assert(is_named(IGRAPH_SBM_FAMILY_RANK, Family::kRank) &&
              is_named(IGRAPH_SBM_FAMILY_CATEGORICAL, Family::kCategorical) &&
              is_named(IGRAPH_SBM_FAMILY_NORMAL, Family::kNormal) &&
              is_named(IGRAPH_SBM_FAMILY_LOGNORMAL, Family::kLognormal) &&
              is_named(IGRAPH_SBM_FAMILY_LOGITNORMAL, Family::kLogitnormal) &&
              is_named(IGRAPH_SBM_FAMILY_FISHER, Family::kFisher) &&
              is_named(IGRAPH_SBM_FAMILY_EXPONENTIAL, Family::kExponential) &&
              is_named(IGRAPH_SBM_FAMILY_POISSON, Family::kPoisson) &&
              is_named(IGRAPH_SBM_FAMILY_GEOMETRIC, Family::kGeometric));

Family read_family(std::int64_t constant) {
  require(constant >= 0 && constant < static_cast<std::int64_t>(kFamilies.size()),
          "`families` holds " + std::to_string(constant) +
              ", which is none of the IGRAPH_SBM_FAMILY_ constants.");
  return kFamilies[constant].family;
}

std::size_t value_column_count(const Network& network) {
  return network.columns().size() - (network.has_layers() ? 1 : 0);
}

}  // namespace

EdgeData read_edge_data(const igraph_sbm_options_t& options) {
  EdgeData data;
  const igraph_matrix_t* const values = options.values;
  data.values.resize(values == nullptr ? 0 : igraph_matrix_ncol(values));
  for (std::size_t c = 0; c < data.values.size(); ++c) {
    data.values[c].resize(igraph_matrix_nrow(values));
    for (std::size_t e = 0; e < data.values[c].size(); ++e)
      data.values[c][e] = MATRIX(*values, e, c);
  }
  if (options.families == nullptr) {
    data.families.assign(data.values.size(), IGRAPH_SBM_FAMILY_RANK);
  } else {
    const igraph_integer_t* const first = VECTOR(*options.families);
    data.families.assign(first, first + igraph_vector_int_size(options.families));
  }
  data.has_layers = options.layers != nullptr;
  data.layers = read_ids(options.layers, "`layers`");
  return data;
}

void add_edge_data(EdgeData data, Network& network) {
  const std::size_t count = data.values.size();
  require(data.families.size() == count, "`families` has " + std::to_string(data.families.size()) +
                                             " entries; it needs " + std::to_string(count) +
                                             ", one for each column of `values`.");
  for (std::size_t c = 0; c < count; ++c) {
    const std::string name =
        count == 1 ? "`values`" : "`values` (column " + std::to_string(c) + ")";
    network.add_column({std::move(data.values[c]), read_family(data.families[c]), {name}});
  }
  if (!data.has_layers) return;
  network.add_layers(
      {{data.layers.begin(), data.layers.end()}, Family::kCategorical, {"`layers`"}});
}

std::size_t column_index(const Network& network, igraph_integer_t column) {
  const std::size_t count = value_column_count(network);
  if (column == IGRAPH_SBM_LAYERS) {
    require(network.has_layers(), "`column` is IGRAPH_SBM_LAYERS, but no `layers` were fitted.");
    return count;
  }
  require(column >= 0 && static_cast<std::size_t>(column) < count,
          "`column` is " + std::to_string(column) + ", but " + std::to_string(count) +
              " column(s) of `values` were fitted, which count from 0.");
  return column;
}

EdgeData edge_data_of(const Network& network) {
  std::vector<std::vector<double>> columns;
  for (const Column& column : network.columns()) columns.push_back(column.values());
  return edge_data_like(network, std::move(columns));
}

EdgeData edge_data_like(const Network& network, std::vector<std::vector<double>> columns) {
  EdgeData data{std::move(columns), {}, network.has_layers(), {}};
  if (data.has_layers) {
    for (const double layer : data.values.back()) data.layers.push_back(static_cast<Group>(layer));
    data.values.pop_back();
  }
  for (std::size_t c = 0; c < data.values.size(); ++c) {
    data.families.push_back(static_cast<std::int64_t>(network.columns()[c].family()));
  }
  return data;
}

void write_edge_data(const EdgeData& data, std::size_t edge_count, igraph_matrix_t* values,
                     igraph_vector_int_t* layers) {
  write_matrix(values, edge_count, data.values.size(),
               [&](std::size_t edge, std::size_t column) { return data.values[column][edge]; });
  write_vector(layers, data.layers);
}

}  // namespace igraphsbm::capi
