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

}  // namespace

Roles add_attributes(Data& data, const igraph_vector_t* weights,
                     const igraph_sbm_options_t& options) {
  Roles named;
  const auto add = [&](Role role, std::vector<double> numbers, std::string name) {
    named.insert(role);
    const bool is_none =
        options.start != nullptr && numbers.empty() && !data.graph()->edges().empty();
    if (!is_none) data.add({role, std::move(numbers), std::move(name), std::nullopt});
  };
  if (weights != nullptr) {
    const igraph_real_t* const first = VECTOR(*weights);
    add(Role::kWeights, {first, first + igraph_vector_size(weights)}, "`weights`");
  }
  if (const igraph_matrix_t* const values = options.values) {
    named.insert(Role::kValues);
    const igraph_integer_t rows = igraph_matrix_nrow(values);
    const igraph_integer_t count = igraph_matrix_ncol(values);
    for (igraph_integer_t c = 0; c < count; ++c) {
      std::vector<double> numbers(rows);
      for (igraph_integer_t e = 0; e < rows; ++e) numbers[e] = MATRIX(*values, e, c);
      add(Role::kValues, std::move(numbers),
          count == 1 ? "`values`" : "`values` (column " + std::to_string(c) + ")");
    }
  }
  if (options.layers != nullptr) {
    const Labels layers = read_ids(options.layers, "`layers`");
    add(Role::kLayers, {layers.begin(), layers.end()}, "`layers`");
  }
  return named;
}

Family read_family(std::int64_t constant) {
  require(constant >= 0 && constant < static_cast<std::int64_t>(kFamilies.size()),
          "`families` holds " + std::to_string(constant) +
              ", which is none of the IGRAPH_SBM_FAMILY_ constants.");
  return kFamilies[constant].family;
}

std::vector<Family> read_families(const igraph_vector_int_t* families) {
  std::vector<Family> all(families == nullptr ? 0 : igraph_vector_int_size(families));
  for (std::size_t c = 0; c < all.size(); ++c) all[c] = read_family(VECTOR(*families)[c]);
  return all;
}

std::size_t column_index(const Coding& coding, igraph_integer_t column) {
  const bool has_layers = coding.network().has_layers();
  const std::size_t count = coding.own_columns().size() - (has_layers ? 1 : 0);
  if (column == IGRAPH_SBM_LAYERS) {
    require(has_layers, "`column` is IGRAPH_SBM_LAYERS, but no `layers` were fitted.");
    return count;
  }
  require(column >= 0 && static_cast<std::size_t>(column) < count,
          "`column` is " + std::to_string(column) + ", but " + std::to_string(count) +
              " column(s) of `values` were fitted, which count from 0.");
  return column;
}

void write_columns(std::vector<std::vector<double>> columns, bool has_layers,
                   std::size_t edge_count, igraph_matrix_t* values, igraph_vector_int_t* layers) {
  if (!has_layers) columns.emplace_back();
  write_matrix(values, edge_count, columns.size() - 1,
               [&](std::size_t edge, std::size_t column) { return columns[column][edge]; });
  write_vector(layers, columns.back());
}

}  // namespace igraphsbm::capi
