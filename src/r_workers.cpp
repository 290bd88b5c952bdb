#include "r_workers.h"

#include <utility>
#include <vector>

using Rcpp::Named;

namespace igraphsbm {
namespace {

Rcpp::List column_to_r(const Column& values) {
  const VertexEffects& effects = values.effects();
  return Rcpp::List::create(
      Named("family") = traits_of(values.family()).name, Named("values") = values.values(),
      Named("categories") = values.categories(), Named("directions") = values.holds_directions(),
      Named("evenness") = values.infers_evenness(), Named("effects") = effects.sizes,
      Named("effects_length") = effects.length);
}

Column column_from_r(const Rcpp::List& list, const Network& network) {
  std::vector<double> values = list["values"];
  if (list["directions"]) return Column::of_directions(std::move(values));
  Column column(std::move(values), family_from_r(list["family"]), "`values`", list["categories"]);
  if (list["evenness"]) column.infer_evenness();
  VertexEffects effects{list["effects"], side_count(network.directed()), list["effects_length"]};
  if (!effects.sizes.empty()) column.correct(std::move(effects), network.edges());
  return column;
}

}  // namespace

Rcpp::List network_to_r(const Network& network) {
  Rcpp::IntegerVector edges = new_integers(network.half_edge_count());
  for (std::size_t h = 0; h < network.half_edge_count(); ++h)
    edges[static_cast<R_xlen_t>(matrix_cell(h, edges.size()))] = network.vertex_of(h) + 1;
  const std::vector<Count>& strengths = network.strengths();
  return Rcpp::List::create(
      Named("vertices") = network.vertex_count(), Named("directed") = network.directed(),
      Named("edges") = edges,
      Named("weights") =
          network.is_weighted() ? column(network.edges(), &Edge::weight, 0) : new_doubles(0),
      Named("columns") = list_to_r(network.columns(), column_to_r),
      Named("layered") = network.has_layers(), Named("dense") = network.is_dense(),
      Named("credit") = network.credit(),
      Named("strengths") = std::vector<double>(strengths.begin(), strengths.end()),
      Named("fixed_length") = network.fixed_length(),
      Named("isolated") = network.linked() != nullptr);
}

Network network_from_r(const Rcpp::List& list) {
  std::vector<Edge> edges = edges_from_r(list["edges"]);
  const std::vector<double> weights = list["weights"];
  for (std::size_t e = 0; e < weights.size(); ++e) edges.at(e).weight = count_from_r(weights[e]);
  Network network(Rcpp::as<int>(list["vertices"]), list["directed"], std::move(edges));
  const Rcpp::List columns = list["columns"];
  for (R_xlen_t c = 0; c < columns.size(); ++c) {
    const bool is_layers = c + 1 == columns.size() && Rcpp::as<bool>(list["layered"]);
    (network.*
     (is_layers ? &Network::add_layers : &Network::add_column))(column_from_r(columns[c], network));
  }
  if (list["dense"]) network.make_dense(list["credit"]);
  const std::vector<double> strengths = list["strengths"];
  network.set_strengths({strengths.begin(), strengths.end()});
  network.set_fixed_length(list["fixed_length"]);
  if (list["isolated"]) network.set_isolated_apart();
  return network;
}

}  // namespace igraphsbm
