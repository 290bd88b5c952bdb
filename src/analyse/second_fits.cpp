#include "analyse/second_fits.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>

#include "infer/fitting.h"
#include "infer/restarts.h"
#include "search/check_options.h"

namespace igraphsbm {
namespace {

constexpr Seed kSecondSeed = 2;
// The share of the edges that a repeat does not see. A small cloud has one best tiling, which every
// seed finds, and it takes other data to show that the tiles could lie otherwise.
constexpr double kWithheld = 0.05;

// For a network without columns.
Network with_some_withheld(const Network& network) {
  Random random(kSecondSeed);
  std::vector<Edge> edges;
  std::copy_if(network.edges().begin(), network.edges().end(), std::back_inserter(edges),
               [&](const Edge& /*edge*/) { return !random.chance(kWithheld); });
  return {network.vertex_count(), network.directed(), std::move(edges)};
}

}  // namespace

SecondFits::SecondFits(const Fit& fit, const Outline& outline, int threads, double time_limit)
    : fit_(fit), outline_(outline), threads_(threads), clock_({}, time_limit) {
  SearchOptions given = options();
  given.time_limit = time_limit;
  check_resources(given);
}

Labels SecondFits::planted_partition(const Host& host) {
  const Data& data = fit_.coding->data();
  if (!data.attributes().empty() || data.graph()->directed() || fit_.network().is_weighted())
    return membership_of(fit_models(outline_.network(), {Model::kPp}, options(), host)[0]);
  // A bare graph with many ties may suit PP better as a full matrix, which a whole call tries.
  Request request;
  request.models.assortative = Switch::kYes;
  request.types = outline_.types();
  request.search = options();
  return membership_of(fit(data, request, host).result);
}

Labels SecondFits::repeat(Model model, Group groups, const Host& host) {
  const Network& whole = fit_.network();
  std::optional<Network> part;
  if (whole.columns().empty() && !whole.is_dense()) part = with_some_withheld(whole);
  const Network& seen = part ? *part : whole;
  SearchOptions exactly = options();
  exactly.restarts = 1;
  exactly.hurries_pp = true;
  exactly.groups.min = exactly.groups.max = std::min(groups, seen.vertex_count());
  const Labels found = membership_of(fit_models(seen, {model}, exactly, host)[0]);
  Labels membership(found.size(), kNoGroup);
  for (const Vertex v : linked_vertices(seen.vertex_count(), seen.edges()))
    membership[v] = found[v];
  return membership;
}

SearchOptions SecondFits::options() const {
  SearchOptions options;
  options.types = outline_.types();
  options.seed = kSecondSeed;
  options.threads = threads_;
  options.time_limit = clock_.time_left();
  return options;
}

Labels SecondFits::membership_of(FitResult found) {
  timed_out_ = timed_out_ || found.timed_out;
  return std::move(found.labelling.membership);
}

}  // namespace igraphsbm
