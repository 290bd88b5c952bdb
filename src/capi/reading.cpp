// The functions that check a fit, and that find its main groups and its pieces.
#include <igraph_sbm.h>

#include <array>
#include <optional>
#include <utility>

#include "analyse/check.h"
#include "analyse/main_groups.h"
#include "analyse/pieces.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/host.h"
#include "capi/inputs.h"
#include "capi/outputs.h"

using namespace igraphsbm;
using namespace igraphsbm::capi;

static_assert(std::size_t{IGRAPH_SBM_DEGREE_SPREAD} == kDegreeSpread);

igraph_error_t igraph_sbm_fit_check(const igraph_sbm_fit_t* fit,
                                    const igraph_sbm_options_t* options,
                                    igraph_vector_int_t* statistics, igraph_matrix_t* table,
                                    igraph_bool_t* passes) {
  return guarded([&] {
    const Fit& checked = required(fit, "`fit`");
    const int threads = options == nullptr ? 1 : saturated(options->threads);
    const Check check = with_progress("Checking a block model: ", [&](const Monitor& monitor) {
      return check_fit(checked, threads, monitor);
    });
    constexpr std::array kColumns{&Comparison::observed, &Comparison::expected, &Comparison::sd,
                                  &Comparison::z};
    write_column(statistics, check.rows, &Comparison::statistic);
    write_matrix(
        table, check.rows.size(), kColumns.size(),
        [&](std::size_t row, std::size_t column) { return check.rows[row].*kColumns.at(column); });
    write_value(passes, check.passes());
  });
}

igraph_error_t igraph_sbm_fit_main_groups(const igraph_sbm_fit_t* fit, igraph_integer_t groups,
                                          const igraph_sbm_options_t* options, const char** reason,
                                          igraph_sbm_fit_t** main_fit) {
  return guarded_new(main_fit, "`main_fit`", [&] {
    const Fit& tiled = required(fit, "`fit`");
    const std::optional<Group> count =
        groups == IGRAPH_SBM_UNSET ? std::nullopt : std::optional(saturated(groups));
    const Allowance allowance = options == nullptr
                                    ? Allowance()
                                    : Allowance{saturated(options->threads), options->time_limit};
    MainGroups found = with_progress("Finding main groups: ", [&](const Monitor& monitor) {
      return main_groups(tiled, count, allowance, monitor);
    });
    write_value(reason, found.reason);
    return std::move(found.fit);
  });
}

igraph_error_t igraph_sbm_fit_pieces(const igraph_sbm_fit_t* fit, igraph_integer_t level,
                                     igraph_vector_int_list_t* pieces, igraph_vector_int_t* groups,
                                     igraph_vector_int_t* bins) {
  return guarded([&] {
    const Pieces found = pieces_of(required(fit, "`fit`"), level);
    write_lists(pieces, found.members);
    write_vector(groups, found.groups);
    write_vector(bins, found.bins);
  });
}
