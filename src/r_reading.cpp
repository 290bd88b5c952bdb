// The ways to read a fit, for R: its tree, its check, its main groups and its pieces.
#include <string>
#include <vector>

#include "analyse/check.h"
#include "analyse/dendrogram.h"
#include "analyse/main_groups.h"
#include "analyse/pieces.h"
#include "r_bridge.h"

using namespace igraphsbm;
using Rcpp::Named;

namespace {

Fit fit_from_r(const Rcpp::List& fit) { return fits_from_r(Rcpp::List::create(fit))[0]; }

}  // namespace

Rcpp::NumericVector igraphsbm::merges_to_r(const Fit& fit) {
  const std::vector<DendrogramJoin> merges = binary_merges(fit, host_from_r().monitor);
  Rcpp::NumericVector cells = new_doubles(2 * merges.size());
  double* const lefts = cells.begin();
  for (std::size_t i = 0; i < merges.size(); ++i) {
    lefts[i] = merges[i].left + 1;
    lefts[merges.size() + i] = merges[i].right + 1;
  }
  cells.attr("dim") = Rcpp::Dimension(merges.size(), 2);
  return cells;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_check(const Rcpp::List& fit, int threads, const Rcpp::List& host) {
  const Check check = check_fit(fit_from_r(fit), threads, host_from_r(host).monitor);
  std::vector<std::string> names;
  names.reserve(check.rows.size());
  for (const Comparison& row : check.rows) names.emplace_back(kStatisticNames.at(row.statistic));
  const Rcpp::List rows = Rcpp::List::create(
      Named("statistic") = names, Named("observed") = column(check.rows, &Comparison::observed, 0),
      Named("expected") = column(check.rows, &Comparison::expected, 0),
      Named("sd") = column(check.rows, &Comparison::sd, 0),
      Named("z") = column(check.rows, &Comparison::z, 0));
  return Rcpp::List::create(Named("rows") = rows, Named("passes") = check.passes(),
                            Named("usual_z") = kUsualZ,
                            Named("of_strong_ties") = check.is_of_strong_ties);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_main_groups(const Rcpp::List& fit, SEXP groups, int threads, double time_limit,
                           const Rcpp::List& host) {
  const MainGroups main = main_groups(fit_from_r(fit), optional_from_r(groups, Rcpp::as<Group>),
                                      {threads, time_limit}, host_from_r(host).monitor);
  return Rcpp::List::create(Named("result") = fit_to_r(main.fit), Named("reason") = main.reason);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List cpp_pieces(const Rcpp::List& fit, int level) {
  const Pieces pieces = pieces_of(fit_from_r(fit), level - 1);
  return Rcpp::List::create(Named("members") = list_to_r(pieces.members, labels_to_r),
                            Named("group") = labels_to_r(pieces.groups),
                            Named("bins") = labels_to_r(pieces.bins));
}
