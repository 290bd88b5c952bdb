#include "fuzz/driver.h"

#include "capi/handles.h"
#include "fuzz/choices.h"
#include "model/isolated.h"
#include "support/audit_chains.h"
#include "support/audit_predictions.h"
#include "support/audit_reading.h"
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
  const Network& whole = handle.network();
  const Network& network = modelled_part(whole);
  if (network.vertex_count() == 0) return;
  const Objective objective{handle.result.model, handle.result.encoding};
  const Labelling start = whole.linked() != nullptr ? among_linked(whole, handle.result.labelling)
                                                    : canonical(network, handle.result.labelling);
  const auto check = [&](double tracked, double fresh) {
    ensure(nearly_equal(tracked, fresh, total_count), "the tracked length equals a fresh one");
  };

  if (objective.model == Model::kPp) {
    CommunityWalk walk(network, start.membership);
    for (int move = 0; move < kMoves; ++move) {
      walk.step(random);
      check(walk.state().length(), walk.fresh_length());
      // With huge counts, rounding can hide a shortfall.
      if (total_count > 1e6 || (network.is_dense() && network.strengths().empty())) continue;
      ensure(walk.state().sparse_count() == sparse_groups(network, walk.state().labels()),
             "the tracked limit equals a fresh one");
    }
    return;
  }

  const bool has_own_layers = objective.model == Model::kDcl;
  if (!has_own_layers && !network.is_dense()) {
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
    constexpr std::array kCalls{&Scenario::select,   &Scenario::select,        &Scenario::fit,
                                &Scenario::fit,      &Scenario::fit_hierarchy, &Scenario::fit_cover,
                                &Scenario::generate, &Scenario::sample,        &Scenario::sample};
    (this->*kCalls[choose_.below(kCalls.size())])();
    return fits_checked_;
  }

 private:
  Ids choose_ends() {
    if (is_matrix_) return choose_matrix();
    Ids ends(vertices_ == 0 ? 0 : 2 * choose_.below(40));
    for (igraph_integer_t& end : ends) end = choose_.below(vertices_);
    return ends;
  }

  // Its pairs are tied once, and perhaps returned or between sides.
  Ids choose_matrix() {
    const int fill = 1 + choose_.below(4);
    const bool is_returned = directed_ && choose_.flag();
    const Ids sides = types_.values();
    const bool is_two_mode = has_types_ && choose_.flag();
    Ids ends;
    for (igraph_integer_t v = 0; v < vertices_; ++v) {
      for (igraph_integer_t u = 0; u < (directed_ && !is_returned ? vertices_ : v); ++u) {
        if (u == v || (is_two_mode && sides[u] == sides[v]) || choose_.below(4) >= fill) continue;
        ends.insert(ends.end(), {u, v});
        if (is_returned && (fill == 4 || choose_.below(8) > 0)) ends.insert(ends.end(), {v, u});
      }
    }
    for (int loops = choose_.below(8) - 5; loops > 0 && loops < vertices_; --loops)
      ends.insert(ends.end(), 2, loops);
    return ends;
  }

  // Counts cannot go with numbers, and neither these nor layers with the paper's encoding. Such
  // refusals are kept rare, so that most calls get further.
  Reals choose_weights() {
    const igraph_integer_t edges = igraph_ecount(graph_);
    if (correlations_) return choose_.values(edges, IGRAPH_SBM_FAMILY_FISHER);
    if (weights_have_family_) return choose_.values(edges, families_.values().back());
    const int plain = families_.values().empty() ? 2 : 6;
    Reals weights(edges, 1);
    if (choose_.below(8) < plain) return weights;
    if (choose_.below(4) < 3) return choose_.weights(edges);
    // By the size of the two vertices, so that their effects pay.
    const Ids ends = graph_.ends();
    for (std::size_t h = 0; h < ends.size(); h += 2)
      weights[h / 2] += ends[h] + ends[h + 1] + choose_.below(3) / 2.0;
    return weights;
  }

  // Half the time the edges of a pair agree in theirs, as ties need.
  Ids choose_edge_labels() {
    const Ids ends = overlap_ ? graph_.ends() : Ids();
    Ids labels = choose_.labels(ends.size(), 1 + choose_.below(12));
    if (labels.size() != ends.size() || choose_.flag()) return labels;
    std::map<Ids, igraph_integer_t> firsts;
    std::map<igraph_integer_t, igraph_integer_t> numbers;
    for (std::size_t h = 0; h < ends.size(); ++h) {
      const auto label = firsts.emplace(Ids{ends[h], ends[h ^ 1U]}, labels[h]).first->second;
      labels[h] = numbers.emplace(label, numbers.size()).first->second;
    }
    return labels;
  }

  // Mostly pairs with no edge.
  Ids choose_unobserved() {
    if (choose_.below(8) < 7) return {};
    const Ids ends = choose_.ids(2 * choose_.below(12), vertices_);
    const PairSet tied = choose_.rarely() ? PairSet() : pairs_of(graph_, graph_.ends());
    Ids kept;
    for (std::size_t h = 0; h < ends.size(); h += 2) {
      if (tied.count({ends[h], ends[h + 1]}) == 0) kept.insert(kept.end(), {ends[h], ends[h + 1]});
    }
    return kept;
  }

  // Steps that the data rule out are mostly left out.
  std::string choose_edge_model() {
    constexpr std::array kWild{"", "+", "ties+", "counts+mutual", "valued", "dense+dense", "Auto"};
    if (choose_.rarely()) return kWild[choose_.below(kWild.size())];
    const int form = choose_.below(8);
    const bool has_gaps = !unobserved_.values().empty();
    if (form < 3) return "auto";
    if (form == 3 && !has_gaps) return "multigraph";
    const bool ties = form > 4 || has_gaps;
    std::string name = ties ? "ties" : "counts";
    const auto add = [&](bool suits, const char* step) {
      if ((suits && choose_.flag()) || choose_.rarely()) name += step;
    };
    add(ties && has_layers_, "+lasting");
    add(ties && directed_, "+mutual");
    add(ties && !has_layers_, "+dense");
    for (const char* step : {"+strengths", "+labels", "+loops", "+isolated"}) add(true, step);
    return has_gaps ? name + "+dense" : name;
  }

  std::vector<Reals> choose_values() {
    const igraph_integer_t rows = choose_.rarely() ? choose_.below(4) : igraph_ecount(graph_);
    std::vector<Reals> columns;
    for (const auto family : families_.values()) columns.push_back(choose_.values(rows, family));
    if (!columns.empty() && (weights_have_family_ || choose_.rarely())) columns.pop_back();
    return columns;
  }

  // Only the first two families allow overlap, so they get half of the draws.
  Ids choose_families() {
    constexpr std::array kColumns{0, 0, 0, 1, 1, 3};
    const int columns = correlations_ ? 0 : kColumns[choose_.below(kColumns.size())];
    return choose_.ids(columns, choose_.flag() ? 2 : kFamilies.size());
  }

  // Those that the values and layers rule out are mostly left out.
  igraph_sbm_model_t choose_models() {
    auto models = static_cast<igraph_sbm_model_t>(choose_.integer(63) ^ 1);
    if (choose_.rarely()) return models;
    if (choose_.below(3) == 2) return 0;
    if (is_dense()) return models & (IGRAPH_SBM_NDC | IGRAPH_SBM_PP);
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
    if (has_layers_) options_.layers = layers_;
    options_.edge_model = edge_model_.c_str();
    options_.unobserved = unobserved_;
    options_.correlations = correlations_;
    options_.encoding = choose_.integer(edge_model_ == "multigraph" && !has_edge_data() ? 2 : 1);
    options_.effort = choose_.below(8) == 7 ? IGRAPH_SBM_EFFORT_DEFAULT : IGRAPH_SBM_EFFORT_FAST;
    options_.nested = choose_.flag() ? 0 : 1;
    options_.restarts = choose_.rarely() ? choose_.integer(3) : 1;
    options_.first_restart = choose_.integer(3);
    options_.threads = choose_.rarely() ? choose_.integer(6) : 1;
    options_.time_limit = choose_.below(8) == 7 ? choose_.real(0) : IGRAPH_INFINITY;
    if (choose_.flag()) options_.min_groups = choose_.integer(vertices_ + 2);
    if (choose_.below(4) == 3) options_.max_groups = choose_.integer(vertices_ + 2);
    if (has_types_) options_.types = types_;
  }

  void check(const igraph_sbm_fit_t* fit) {
    audit(graph_, weights_, fit);
    audit_values(graph_, weights_, fit);
    audit_predictions(graph_, weights_, fit);
    if (total_weight(graph_, weights_, fit) < 1e4) audit_simulation(graph_, weights_, fit);
    check_tracked_length(*fit, total_count(graph_, weights_, fit), Random(choose_.below(256)));
    if (choose_.below(4) == 3) ensure_success(igraph_sbm_fit_weights_suit_values(fit, nullptr));
    if (choose_.flag()) read(fit);
    ++fits_checked_;
  }

  void read(const igraph_sbm_fit_t* fit) {
    audit_reading(graph_, weights_, fit);
    accepted(igraph_sbm_fit_check(fit, &options_, nullptr, nullptr, nullptr));
    accepted(igraph_sbm_fit_pieces(fit, choose_.integer(4), nullptr, nullptr, nullptr));
    const igraph_integer_t groups = choose_.integer(12);
    FitHandle merged;
    if (!accepted(igraph_sbm_fit_main_groups(fit, groups, &options_, nullptr, merged.out())))
      return;
    audit(graph_, weights_, merged);
    ensure(groups == IGRAPH_SBM_UNSET || igraph_sbm_fit_group_count(merged, 0) == groups,
           "there are as many main groups as were asked for");
  }

  void score() {
    if (accepted(score_labels())) check(scored_);
  }

  igraph_error_t score_labels() {
    const bool independent = options_.layers != nullptr && !overlap_ && choose_.flag();
    igraph_sbm_model_t model = independent ? +IGRAPH_SBM_DCL : (1U << choose_.below(6)) % 32;
    if (is_dense() && !choose_.rarely()) model &= IGRAPH_SBM_NDC | IGRAPH_SBM_PP;
    const bool is_flat = model == IGRAPH_SBM_PP || is_dense();
    const IntLists parents(is_flat ? std::vector<Ids>() : choose_parents());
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
      options.unobserved = nullptr;
      options.edge_model = nullptr;
      options.correlations = false;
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
      check_found(&fit, counts);
      ensure_success(igraph_sbm_compare(&fit, igraph_sbm_selection_fit(selection, 0), nullptr));
    }
  }

  void check_found(const igraph_sbm_fit_t* fit, const Ids& counts) {
    check(fit);
    audit_found(graph_, weights_, fit);
    check_constraints(fit, counts);
    // Given labels may fall back on the paper's form, which does not compare with the others.
    if (scored_.get() != nullptr && is_of_paper(fit) == is_of_paper(scored_))
      ensure_success(igraph_sbm_compare(fit, scored_, nullptr));
  }

  void fit() {
    if (!accepted(igraph_sbm_fit(graph_, weights_, choose_models(), &options_, found_.out())))
      return;
    check_found(found_, {});
    if (choose_.flag()) sample();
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
    if (!accepted(igraph_sbm_mcmc_create(found_.get() != nullptr ? found_ : scored_, &options,
                                         mcmc.out())))
      return;
    ensure_success(igraph_sbm_mcmc_run(mcmc, choose_.below(3), 1 + choose_.below(8), 1));
    McmcHandle loaded;
    ensure_success(load(saved(mcmc), loaded));
    ensure(saved(loaded) == saved(mcmc), "a chain that was read is written as before");
    audit_chains(graph_, weights_, loaded);
    if (options.samples > 0) audit_predictions(graph_, weights_, loaded);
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

  bool is_dense() const {
    return !unobserved_.values().empty() || correlations_ ||
           edge_model_.find("dense") != std::string::npos;
  }

  bool has_edge_data() const { return options_.layers != nullptr || !families_.values().empty(); }

  const igraph_matrix_int_t* edge_labels() const { return overlap_ ? edge_labels_.get() : nullptr; }

  Choices& choose_;
  const bool is_matrix_ = choose_.below(3) == 2;
  const bool correlations_ = is_matrix_ ? choose_.below(6) == 5 : choose_.rarely();
  const igraph_integer_t vertices_ = choose_.below(is_matrix_ ? 12 : 24);
  const bool directed_ = choose_.flag() && !correlations_;
  const bool overlap_ = choose_.below(3) == 2;
  const bool has_layers_ = choose_.below(4) == 3 && !correlations_;
  const bool has_types_ = choose_.below(4) == 3;
  const IntVector types_{choose_.ids(vertices_, 1 + choose_.below(4))};
  const Igraph graph_{vertices_, choose_ends(), directed_};
  const IntVector families_{choose_families()};
  const bool weights_have_family_ = !families_.values().empty() && choose_.below(6) == 5;
  const RealMatrix values_{choose_values()};
  const IntVector layers_{choose_.labels(igraph_ecount(graph_), 1 + choose_.below(6))};
  const RealVector weights_{choose_weights()};
  const IntVector membership_{choose_.labels(vertices_, 1 + choose_.below(12))};
  const IntMatrix edge_labels_{choose_edge_labels()};
  const IntMatrix unobserved_{choose_unobserved()};
  const std::string edge_model_ = choose_edge_model();
  igraph_sbm_options_t options_ = default_options();
  FitHandle scored_;
  FitHandle found_;
  int fits_checked_ = 0;
};

}  // namespace

int drive_c_api(const std::uint8_t* data, std::size_t size) {
  Choices choices({data, size});
  return Scenario(choices).run();
}

}  // namespace igraphsbm::test
