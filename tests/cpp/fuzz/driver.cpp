#include "fuzz/driver.h"

#include "capi/handles.h"
#include "fuzz/choices.h"
#include "support/audit_chains.h"
#include "support/communities.h"
#include "support/random_moves.h"

namespace igraphsbm::test {
namespace {

// A refusal is the only failure that is not a finding.
bool accepted(igraph_error_t code) {
  ensure(code == IGRAPH_SUCCESS || code == IGRAPH_EINVAL || code == IGRAPH_EOVERFLOW,
         "a call works or is refused");
  return code == IGRAPH_SUCCESS;
}

// Walks away from a fit by random moves, in each state that can hold it.
void check_tracked_length(const igraph_sbm_fit_t& handle, double total_count, Random random) {
  constexpr int kMoves = 6;
  const Network& network = handle.network();
  if (network.vertex_count() == 0) return;
  const Objective objective{handle.result.model, handle.result.encoding};
  const Labelling start = canonical(network, handle.result.labelling);
  const auto check = [&](double tracked, double fresh) {
    ensure(nearly_equal(tracked, fresh, total_count), "the tracked length equals a fresh one");
  };

  if (objective.model == Model::kPp) {
    CommunityWalk walk(network, start.membership);
    for (int move = 0; move < kMoves; ++move) {
      walk.step(random);
      check(walk.state().length(), walk.fresh_length());
    }
    return;
  }

  const bool has_own_layers = objective.model == Model::kDcl;
  if (!has_own_layers) {
    const OverlapProblem half_edges(network, objective);
    OverlapState state(half_edges, start);
    HalfEdgeMove bundle;
    for (int move = 0; move < kMoves; ++move) {
      gather_at_random(state, bundle, 0.4, random);
      state.move(bundle, any_target(state, bundle, random));
      check(state.length() + half_edges.pooled_length(), fresh_length(state));
    }
  }
  if (!start.edge_labels.empty()) return;

  const ValueProblem values(network);
  PlainProblem vertices(network, objective);
  if (!has_own_layers && values.column_count() > 0) vertices.follow(&values);
  Partition partition(vertices, start.membership, start.parents);
  NodeMove set;
  for (int move = 0; move < kMoves; ++move) {
    make_random_move(partition, set, random);
    const Labelling now = without_gaps(partition.labels(), partition.hierarchy().parents());
    check(partition.length() + vertices.pooled_length(),
          description_length(network, now, objective).total());
  }
}

class Scenario {
 public:
  explicit Scenario(Choices& choose) : choose_(choose) {}

  int run() {
    igraph_rng_seed(igraph_rng_default(), choose_.below(256));
    choose_options();
    score();
    if (choose_.flag()) options_.start = scored_;
    constexpr std::array kCalls{&Scenario::select,    &Scenario::select,   &Scenario::fit_hierarchy,
                                &Scenario::fit_cover, &Scenario::generate, &Scenario::sample,
                                &Scenario::simulate};
    (this->*kCalls[choose_.below(kCalls.size())])();
    return fits_checked_;
  }

 private:
  Ids choose_ends() {
    Ids ends(vertices_ == 0 ? 0 : 2 * choose_.below(40));
    for (igraph_integer_t& end : ends) end = choose_.below(vertices_);
    return ends;
  }

  // Numbers cannot go with weights, and neither they nor layers with the paper's encoding. Such
  // refusals are kept rare, so that most calls get further.
  Reals choose_weights() {
    const bool has_numbers = !families_.values().empty() && choose_.below(8) != 7;
    const igraph_integer_t edges = igraph_ecount(graph_);
    return has_numbers ? Reals(edges, 1) : choose_.weights(edges);
  }

  std::vector<Reals> choose_values() {
    const igraph_integer_t rows = choose_.rarely() ? choose_.below(4) : igraph_ecount(graph_);
    std::vector<Reals> columns;
    for (const auto family : families_.values()) columns.push_back(choose_.values(rows, family));
    if (!columns.empty() && choose_.rarely()) columns.pop_back();
    return columns;
  }

  // Only the first two families allow overlap, so they get half of the draws.
  Ids choose_families() {
    constexpr std::array kColumns{0, 0, 0, 1, 1, 3};
    const int columns = kColumns[choose_.below(kColumns.size())];
    return choose_.ids(columns, choose_.flag() ? 2 : kFamilies.size());
  }

  // Those that the values and layers rule out are mostly left out.
  igraph_sbm_model_t choose_models() {
    auto models = static_cast<igraph_sbm_model_t>(choose_.integer(63) ^ 1);
    if (choose_.rarely()) return models;
    const Ids families = families_.values();
    if (options_.layers == nullptr || !families.empty()) models &= ~IGRAPH_SBM_DCL;
    for (const auto family : families) {
      if (family > IGRAPH_SBM_FAMILY_CATEGORICAL) models &= ~(IGRAPH_SBM_NDCO | IGRAPH_SBM_DCO);
    }
    return models;
  }

  void choose_options() {
    options_.values = values_;
    options_.families = families_;
    if (choose_.below(3) == 2) options_.layers = layers_;
    options_.encoding = choose_.integer(has_edge_data() ? 1 : 2);
    options_.effort = choose_.below(8) == 7 ? IGRAPH_SBM_EFFORT_DEFAULT : IGRAPH_SBM_EFFORT_FAST;
    options_.nested = choose_.flag() ? 0 : 1;
    options_.restarts = choose_.rarely() ? choose_.integer(3) : 1;
    options_.first_restart = choose_.integer(3);
    options_.threads = choose_.rarely() ? choose_.integer(6) : 1;
    options_.time_limit = choose_.below(8) == 7 ? choose_.real(0) : IGRAPH_INFINITY;
    if (choose_.flag()) options_.min_groups = choose_.integer(vertices_ + 2);
    if (choose_.below(4) == 3) options_.max_groups = choose_.integer(vertices_ + 2);
    if (choose_.below(4) == 3) options_.types = types_;
  }

  void check(const igraph_sbm_fit_t* fit) {
    audit(graph_, weights_, fit);
    audit_values(graph_, weights_, fit);
    check_tracked_length(*fit, total_count(graph_, weights_, fit), Random(choose_.below(256)));
    ensure_success(igraph_sbm_fit_weights_suit_values(fit, nullptr));
    ++fits_checked_;
  }

  void score() {
    if (accepted(score_labels())) check(scored_);
  }

  igraph_error_t score_labels() {
    const bool independent = options_.layers != nullptr && !overlap_ && choose_.flag();
    const igraph_sbm_model_t model = independent ? +IGRAPH_SBM_DCL : 1U << choose_.below(5);
    const IntLists parents(model == IGRAPH_SBM_PP ? std::vector<Ids>() : choose_parents());
    return igraph_sbm_score_model(graph_, weights_, membership_, edge_labels(), parents, model,
                                  &options_, scored_.out());
  }

  std::vector<Ids> choose_parents() {
    const Ids bottom = overlap_ ? edge_labels_.values() : membership_.values();
    std::vector<Ids> parents(choose_.below(4));
    const Ids* below = &bottom;
    for (Ids& level : parents) {
      const auto groups = below->empty() ? 0 : *std::max_element(below->begin(), below->end());
      level = choose_.labels(std::clamp<igraph_integer_t>(groups, 0, 100) + 1, 5);
      below = &level;
    }
    return parents;
  }

  void check_constraints(const igraph_sbm_fit_t* fit, const Ids& counts) const {
    const igraph_integer_t groups = igraph_sbm_fit_group_count(fit, 0);
    const bool allowed = counts.empty()
                             ? options_.min_groups <= groups && groups <= options_.max_groups
                             : std::count(counts.begin(), counts.end(), groups) > 0;
    ensure(allowed || vertices_ == 0, "the number of groups is as asked");
    ensure(options_.nested != 0 || igraph_sbm_fit_level_count(fit) == 1,
           "a flat fit has one level");
    if (options_.types == nullptr) return;
    Ids type_of_group(groups, -1);
    for (const Membership& member : memberships(fit->network(), fit->result.labelling)) {
      const igraph_integer_t type = VECTOR(*options_.types)[member.vertex];
      const igraph_integer_t earlier = std::exchange(type_of_group[member.group], type);
      ensure(earlier == -1 || earlier == type, "types never share a group");
    }
  }

  void select() {
    Ids counts = choose_.ids(choose_.flag() ? choose_.below(3) : 0, vertices_);
    for (igraph_integer_t& count : counts) count += count < vertices_ ? 1 : 0;
    const IntVector wanted(counts);
    SelectionHandle selection;
    // What a start has, the call need not give again.
    igraph_sbm_options_t options = options_;
    const bool inherits = options.start != nullptr && choose_.flag();
    if (inherits) {
      options.values = nullptr;
      options.families = options.layers = nullptr;
    }
    if (!accepted(igraph_sbm_select(graph_, inherits ? nullptr : weights_.get(), choose_models(),
                                    counts.empty() ? nullptr : wanted.get(), &options,
                                    selection.out()))) {
      return;
    }
    SelectionHandle resumed;
    const bool resumes = choose_.flag();
    if (resumes) ensure_success(igraph_sbm_selection_resume(selection, &options_, resumed.out()));
    for (const igraph_sbm_fit_t& fit : (resumes ? resumed : selection).get()->fits) {
      check(&fit);
      audit_found(graph_, weights_, &fit);
      check_constraints(&fit, counts);
      if (scored_.get() != nullptr) ensure_success(igraph_sbm_compare(&fit, scored_, nullptr));
    }
  }

  void fit_hierarchy() {
    FitHandle fit;
    if (accepted(igraph_sbm_fit_hierarchy(graph_, weights_, membership_, edge_labels(),
                                          choose_.flag(), &options_, fit.out()))) {
      check(fit);
    }
  }

  void fit_cover() {
    std::vector<Ids> sets(choose_.below(5));
    for (Ids& set : sets) set = choose_.ids(choose_.below(12), vertices_);
    FitHandle fit;
    if (accepted(igraph_sbm_fit_cover(graph_, weights_, IntLists(sets), choose_.flag(), &options_,
                                      fit.out()))) {
      check(fit);
    }
  }

  void sample() {
    igraph_sbm_mcmc_options_t options = default_mcmc_options();
    options.model = choose_.flag() ? 1U << choose_.below(6) : 0;
    options.chains = 1 + choose_.below(2);
    options.beta = choose_.real(choose_.below(5) / 2.0);
    options.levels = choose_.flag() ? choose_.integer(5) : -1;
    options.fixed_groups = choose_.flag();
    options.types = options_.types;
    options.epsilon = choose_.real(1);
    options.merge_splits = choose_.below(4);
    options.samples = choose_.integer(4);
    McmcHandle mcmc;
    if (!accepted(igraph_sbm_mcmc_create(scored_, &options, mcmc.out()))) return;
    ensure_success(igraph_sbm_mcmc_run(mcmc, choose_.below(3), 1 + choose_.below(8), 1));
    McmcHandle loaded;
    ensure_success(load(saved(mcmc), loaded));
    audit_chains(graph_, weights_, loaded);
    accepted(igraph_sbm_mcmc_predict(loaded, IntMatrix(choose_.ids(4, vertices_)), nullptr, nullptr,
                                     nullptr));
    const IntMatrix pair(choose_.ids(2, vertices_));
    accepted(igraph_sbm_mcmc_expected_values(loaded, choose_.below(3) - 1, pair, RealMatrix()));
    accepted(igraph_sbm_mcmc_missing_edges(loaded, choose_.integer(9), nullptr, nullptr, nullptr));
  }

  void generate() {
    const igraph_integer_t edges = choose_.below(100);
    const igraph_integer_t groups = choose_.integer(8);
    const double assortativity = choose_.real(choose_.below(11) / 10.0);
    const double overlap = choose_.real(choose_.below(11) / 10.0);
    const Igraph drawn;
    if (accepted(igraph_sbm_generate_assortative(drawn, vertices_, edges, groups, assortativity,
                                                 overlap, directed_, nullptr, nullptr))) {
      ensure(igraph_ecount(drawn) == edges, "a drawn graph has the edges asked for");
    }
    const IntMatrix mixtures(choose_.ids(2 * choose_.below(8), 3));
    const IntMatrix degrees(choose_.ids(choose_.below(8), 4), directed_ ? 2 : 1);
    const IntMatrix blocks(choose_.ids(2, 3));
    const RealVector counts({choose_.real(choose_.below(6))});
    accepted(igraph_sbm_generate(Igraph(), choose_.integer(4), directed_, mixtures,
                                 overlap_ ? degrees.get() : nullptr, blocks, counts, nullptr,
                                 nullptr));
  }

  void simulate() {
    const double weight = total_weight(graph_, weights_);
    if (scored_.get() == nullptr || weight >= 1e4) return;
    const Igraph drawn;
    const RealMatrix values;
    const IntVector layers;
    ensure_success(igraph_sbm_simulate_values(drawn, scored_, nullptr, nullptr, values, layers));
    const igraph_integer_t edges = igraph_ecount(drawn);
    ensure(static_cast<double>(edges) == weight, "a simulation has the fit's edge count");
    ensure(igraph_vector_int_size(layers) == (options_.layers == nullptr ? 0 : edges),
           "each drawn edge has a layer if the fit's have");
    const Network& network = scored_.get()->network();
    Ids families;
    for (std::size_t c = network.has_layers() ? 1 : 0; c < network.columns().size(); ++c)
      families.push_back(
          static_cast<igraph_integer_t>(network.columns()[families.size()].family()));
    const Reals all = values.columns();
    ensure(all.size() == families.size() * edges, "each drawn edge has a value in each column");
    for (std::size_t i = 0; i < all.size(); ++i) {
      const FamilyTraits& family = kFamilies[families[i / edges]];
      ensure(all[i] < family.highest &&
                 (all[i] > family.lowest || (family.includes_lowest && all[i] == family.lowest)),
             "a drawn value is in its family's range");
    }
  }

  bool has_edge_data() const { return options_.layers != nullptr || !families_.values().empty(); }

  const igraph_matrix_int_t* edge_labels() const { return overlap_ ? edge_labels_.get() : nullptr; }

  Choices& choose_;
  const igraph_integer_t vertices_ = choose_.below(24);
  const bool directed_ = choose_.flag();
  const bool overlap_ = choose_.flag();
  const Igraph graph_{vertices_, choose_ends(), directed_};
  const IntVector families_{choose_families()};
  const RealMatrix values_{choose_values()};
  const IntVector layers_{choose_.labels(igraph_ecount(graph_), 1 + choose_.below(6))};
  const RealVector weights_{choose_weights()};
  const IntVector membership_{choose_.labels(vertices_, 1 + choose_.below(12))};
  const IntMatrix edge_labels_{
      choose_.labels(overlap_ ? 2 * igraph_ecount(graph_) : 0, 1 + choose_.below(12))};
  const IntVector types_{choose_.ids(vertices_, 1 + choose_.below(4))};
  igraph_sbm_options_t options_ = default_options();
  FitHandle scored_;
  int fits_checked_ = 0;
};

}  // namespace

int drive_c_api(const std::uint8_t* data, std::size_t size) {
  Choices choices({data, size});
  return Scenario(choices).run();
}

}  // namespace igraphsbm::test
