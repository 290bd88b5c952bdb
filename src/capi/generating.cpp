// The functions that draw graphs.
#include <igraph_sbm.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "capi/boundary.h"
#include "capi/edge_data.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"
#include "fit/simulation.h"
#include "graph/limits.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

namespace {

constexpr const char* kDrawing = "Drawing a block model graph: ";

std::vector<Membership> read_memberships(const igraph_matrix_int_t* mixtures,
                                         const igraph_matrix_int_t* degrees, bool directed) {
  const Labels ids = read_id_pairs(mixtures, "`mixtures`");
  std::vector<Membership> all(ids.size() / 2);
  if (degrees != nullptr) check_shape(*degrees, all.size(), side_count(directed), "`degrees`");
  for (std::size_t i = 0; i < all.size(); ++i) {
    all[i] = {ids[2 * i], ids[2 * i + 1], {}};
    for (int side = 0; degrees != nullptr && side < side_count(directed); ++side) {
      all[i].ends[side] = MATRIX(*degrees, i, side);
    }
  }
  return all;
}

std::vector<BlockCount> read_blocks(const igraph_matrix_int_t* blocks,
                                    const igraph_vector_t* edge_counts) {
  const Labels ids = read_id_pairs(blocks, "`blocks`");
  std::vector<BlockCount> all(igraph_vector_size(&required(edge_counts, "`edge_counts`")));
  if (2 * all.size() != ids.size()) {
    throw std::invalid_argument("`edge_counts` needs one entry for each row of `blocks`.");
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    const double count = VECTOR(*edge_counts)[i];
    if (count != std::floor(count))
      throw std::invalid_argument("`edge_counts` must be whole numbers.");
    // The core refuses both ends of this range, in its own words.
    const double bounded = std::clamp(count, -1.0, static_cast<double>(kMaxEdges + 1));
    all[i] = {ids[2 * i], ids[2 * i + 1], static_cast<Count>(bounded)};
  }
  return all;
}

void create_graph(igraph_t* graph, const Network& network) {
  std::vector<igraph_integer_t> ends(network.half_edge_count() + 1);
  for (std::size_t h = 0; h < network.half_edge_count(); ++h) ends[h] = network.vertex_of(h);
  const igraph_vector_int_t edges = vector_view({ends.data(), network.half_edge_count()});
  allocate_in_igraph(
      [&] { return igraph_create(graph, &edges, network.vertex_count(), network.directed()); });
}

// The graph comes last, so that an error leaves it uninitialised.
void write_planted(const PlantedNetwork& planted, igraph_t* graph, igraph_vector_int_t* membership,
                   igraph_matrix_int_t* edge_labels) {
  const Network& network = planted.network;
  write_vector(membership, planted.labelling.membership);
  write_matrix(edge_labels, network.edges().size(), 2, [&](std::size_t e, std::size_t end) {
    // igraph lists the lower end of an undirected edge first.
    const bool flipped = !network.directed() && network.edges()[e].from > network.edges()[e].to;
    return planted.labelling.label_of(network, 2 * e + (flipped ? 1 - end : end));
  });
  create_graph(graph, network);
}

// Draws from make_model().
template <class MakeModel>
igraph_error_t draw(igraph_t* graph, igraph_vector_int_t* membership,
                    igraph_matrix_int_t* edge_labels, const MakeModel& make_model) {
  return guarded([&] {
    required(graph, "`graph`");
    const PlantedNetwork planted = with_progress(kDrawing, [&](const Monitor& monitor) {
      const BlockModel model = make_model();
      return generate(model, draw_seed(), monitor);
    });
    write_planted(planted, graph, membership, edge_labels);
  });
}

}  // namespace

igraph_error_t igraph_sbm_generate(igraph_t* graph, igraph_integer_t vertex_count,
                                   igraph_bool_t directed, const igraph_matrix_int_t* mixtures,
                                   const igraph_matrix_int_t* degrees,
                                   const igraph_matrix_int_t* blocks,
                                   const igraph_vector_t* edge_counts,
                                   igraph_vector_int_t* membership,
                                   igraph_matrix_int_t* edge_labels) {
  return draw(graph, membership, edge_labels, [&] {
    return BlockModel{vertex_count, directed, degrees != nullptr,
                      read_memberships(mixtures, degrees, directed),
                      read_blocks(blocks, edge_counts)};
  });
}

igraph_error_t igraph_sbm_generate_assortative(igraph_t* graph, igraph_integer_t vertex_count,
                                               igraph_integer_t edge_count, igraph_integer_t groups,
                                               igraph_real_t assortativity, igraph_real_t overlap,
                                               igraph_bool_t directed,
                                               igraph_vector_int_t* membership,
                                               igraph_matrix_int_t* edge_labels) {
  return draw(graph, membership, edge_labels, [&] {
    if (vertex_count < 1) throw std::invalid_argument("`vertex_count` must be at least 1.");
    if (edge_count < 0) throw std::invalid_argument("`edge_count` must not be negative.");
    return block_model({vertex_count, edge_count, groups, assortativity, overlap, directed},
                       draw_seed());
  });
}

igraph_error_t igraph_sbm_simulate_values(igraph_t* graph, const igraph_sbm_fit_t* fit,
                                          igraph_vector_int_t* membership,
                                          igraph_matrix_int_t* edge_labels, igraph_matrix_t* values,
                                          igraph_vector_int_t* layers) {
  return guarded([&] {
    required(graph, "`graph`");
    const Network& network = required(fit, "`fit`").network();
    Simulation drawn = with_progress(kDrawing, [&](const Monitor& monitor) {
      return simulate(Ensemble::of(*fit), draw_seed(), monitor);
    });
    write_columns(std::move(drawn.columns), network.has_layers(),
                  drawn.planted.network.edges().size(), values, layers);
    write_planted(drawn.planted, graph, membership, edge_labels);
  });
}
