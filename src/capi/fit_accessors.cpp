// The functions that read a fit.
#include <igraph_sbm.h>

#include "analyse/dendrogram.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/inputs.h"
#include "capi/outputs.h"
#include "model/summary.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

igraph_error_t igraph_sbm_fit_copy(const igraph_sbm_fit_t* fit, igraph_sbm_fit_t** copy) {
  return guarded_new(copy, "`copy`", [&] { return required(fit, "`fit`"); });
}

void igraph_sbm_fit_destroy(igraph_sbm_fit_t* fit) { delete fit; }

igraph_sbm_model_t igraph_sbm_fit_model(const igraph_sbm_fit_t* fit) {
  return fit == nullptr ? 0 : model_flag(fit->result.model);
}

igraph_sbm_encoding_t igraph_sbm_fit_encoding(const igraph_sbm_fit_t* fit) {
  return fit == nullptr || fit->result.encoding == Encoding::kExact
             ? IGRAPH_SBM_ENCODING_EXACT
             : IGRAPH_SBM_ENCODING_PEIXOTO2015;
}

igraph_real_t igraph_sbm_fit_description_length(const igraph_sbm_fit_t* fit) {
  return fit == nullptr ? IGRAPH_NAN : fit->result.terms.total();
}

igraph_integer_t igraph_sbm_fit_level_count(const igraph_sbm_fit_t* fit) {
  return fit == nullptr ? 0 : static_cast<igraph_integer_t>(fit->groups_by_level.size());
}

igraph_integer_t igraph_sbm_fit_group_count(const igraph_sbm_fit_t* fit, igraph_integer_t level) {
  return level < 0 || level >= igraph_sbm_fit_level_count(fit) ? 0 : fit->groups_by_level[level];
}

igraph_real_t igraph_sbm_fit_mean_mixture(const igraph_sbm_fit_t* fit) {
  return fit == nullptr ? IGRAPH_NAN : fit->mean_mixture;
}

igraph_bool_t igraph_sbm_fit_timed_out(const igraph_sbm_fit_t* fit) {
  return fit != nullptr && fit->result.timed_out;
}

const char* igraph_sbm_fit_edge_model(const igraph_sbm_fit_t* fit) {
  return fit == nullptr ? nullptr : fit->edge_model.c_str();
}

const char* igraph_sbm_fit_explanation(const igraph_sbm_fit_t* fit) {
  return fit == nullptr ? nullptr : fit->explanation.c_str();
}

igraph_error_t igraph_sbm_fit_terms(const igraph_sbm_fit_t* fit, igraph_real_t* likelihood,
                                    igraph_real_t* partition, igraph_real_t* degrees,
                                    igraph_real_t* hierarchy, igraph_real_t* values) {
  return read_fit(fit, [&](const Network&, const FitResult& result) {
    write_value(likelihood, result.terms.likelihood);
    write_value(partition, result.terms.partition);
    write_value(degrees, result.terms.degrees);
    write_value(hierarchy, result.terms.hierarchy);
    write_value(values, result.terms.values);
  });
}

igraph_error_t igraph_sbm_fit_restart_lengths(const igraph_sbm_fit_t* fit,
                                              igraph_vector_t* lengths) {
  return read_fit(fit, [&](const Network&, const FitResult& result) {
    write_vector(lengths, result.restart_lengths);
  });
}

igraph_error_t igraph_sbm_fit_membership(const igraph_sbm_fit_t* fit, igraph_integer_t level,
                                         igraph_vector_int_t* membership) {
  return read_fit(fit, [&](const Network&, const FitResult& result) {
    write_vector(membership, membership_at(result.labelling, level));
  });
}

igraph_error_t igraph_sbm_fit_edge_labels(const igraph_sbm_fit_t* fit,
                                          igraph_matrix_int_t* edge_labels) {
  return guarded([&] {
    const Labelling labelling = required(fit, "`fit`").labelling();
    const Network& graph = *fit->coding->data().graph();
    write_matrix(edge_labels, graph.edges().size(), 2, [&](std::size_t edge, std::size_t end) {
      return labelling.label_of(graph, 2 * edge + end);
    });
  });
}

igraph_error_t igraph_sbm_fit_parents(const igraph_sbm_fit_t* fit,
                                      igraph_vector_int_list_t* parents) {
  return read_fit(fit, [&](const Network&, const FitResult& result) {
    write_lists(parents, result.labelling.parents);
  });
}

igraph_error_t igraph_sbm_fit_mixtures(const igraph_sbm_fit_t* fit, igraph_matrix_int_t* mixtures,
                                       igraph_vector_t* shares) {
  return read_fit(fit, [&](const Network& network, const FitResult& result) {
    const std::vector<MixtureShare> all = mixture_shares(network, result.labelling);
    write_pairs(mixtures, all, &MixtureShare::vertex, &MixtureShare::group);
    write_column(shares, all, &MixtureShare::share);
  });
}

igraph_error_t igraph_sbm_fit_block_matrix(const igraph_sbm_fit_t* fit, igraph_integer_t level,
                                           igraph_matrix_int_t* blocks,
                                           igraph_vector_t* edge_counts) {
  return read_own_edges(fit, [&](const Network& network, const Labelling& labelling) {
    const std::vector<BlockCount> all = block_counts(network, labelling, level);
    write_pairs(blocks, all, &BlockCount::from, &BlockCount::to);
    write_column(edge_counts, all, &BlockCount::edges);
  });
}

igraph_error_t igraph_sbm_fit_merges(const igraph_sbm_fit_t* fit, igraph_matrix_int_t* merges,
                                     igraph_vector_int_t* levels) {
  return guarded([&] {
    const std::vector<DendrogramJoin> all = binary_merges(required(fit, "`fit`"));
    write_pairs(merges, all, &DendrogramJoin::left, &DendrogramJoin::right);
    write_column(levels, all, &DendrogramJoin::level);
  });
}
