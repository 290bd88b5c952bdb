/* igraph-sbm: nested stochastic block models for igraph. docs/c-api.md is the manual.
 *
 * The conventions are igraph's. Ids count from 0. Vectors and matrices that receive a result are
 * initialised by the caller, resized as needed, and may be NULL. `weights` is NULL or holds a
 * number for each edge: larger is stronger, and 0 is no edge. The edge model says whether they
 * count parallel edges, or are one more column of `values`. Errors go to igraph's error handler,
 * seeds come from its default RNG, and long calls serve its progress and interruption handlers.
 * Lengths are in nats.
 *
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef IGRAPH_SBM_H
#define IGRAPH_SBM_H

#include <igraph.h>
#include <stdio.h>

#define IGRAPH_SBM_VERSION_MAJOR 0
#define IGRAPH_SBM_VERSION_MINOR 3
#define IGRAPH_SBM_VERSION_PATCH 0

#if defined(__GNUC__)
#define IGRAPH_SBM_API __attribute__((visibility("default")))
#else
#define IGRAPH_SBM_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Models and options ---------------------------------------------------------------------- */

/* One model, or several joined with |. DC is degree-corrected, and O is overlapping. PP, the
 * planted partition, has dense communities only: it is flat, and has the exact encoding alone.
 * DCL is DC with independent `layers`, each of which has its own degrees and edge counts. A search
 * tries it beside DC wherever it can. */
typedef unsigned int igraph_sbm_model_t;
enum {
  IGRAPH_SBM_DEFAULT_MODELS = 0, /* Each function says what it then takes. */
  IGRAPH_SBM_NDC = 1,
  IGRAPH_SBM_DC = 2,
  IGRAPH_SBM_NDCO = 4,
  IGRAPH_SBM_DCO = 8,
  IGRAPH_SBM_ALL_MODELS = 15, /* The four above. */
  IGRAPH_SBM_PP = 16,
  IGRAPH_SBM_DCL = 32
};

/* How a column of edge values is coded. The first two assume no shape, and only they allow overlap.
 * Fits under the other seven compare with one another. */
typedef unsigned int igraph_sbm_family_t;
enum {
  IGRAPH_SBM_FAMILY_RANK = 0,        /* Any numbers, of which only the order matters. */
  IGRAPH_SBM_FAMILY_CATEGORICAL = 1, /* Each distinct number is a category. */
  IGRAPH_SBM_FAMILY_NORMAL = 2,
  IGRAPH_SBM_FAMILY_LOGNORMAL = 3,   /* Above 0. */
  IGRAPH_SBM_FAMILY_LOGITNORMAL = 4, /* Strictly between 0 and 1. */
  IGRAPH_SBM_FAMILY_FISHER = 5,      /* Strictly between -1 and 1: correlations. */
  IGRAPH_SBM_FAMILY_EXPONENTIAL = 6, /* From 0 up. */
  IGRAPH_SBM_FAMILY_POISSON = 7,     /* Whole numbers from 0 up, */
  IGRAPH_SBM_FAMILY_GEOMETRIC = 8    /* as for this one. */
};

/* Stands for the layers wherever a function takes a `column` of values. */
enum { IGRAPH_SBM_LAYERS = -1 };

/* For an option that is left to the start, or else to its default. */
enum { IGRAPH_SBM_UNSET = -1 };

typedef int igraph_sbm_encoding_t;
enum { IGRAPH_SBM_ENCODING_EXACT = 0, IGRAPH_SBM_ENCODING_PEIXOTO2015 = 1 };

typedef unsigned int igraph_sbm_effort_t;
enum { IGRAPH_SBM_EFFORT_DEFAULT = 0, IGRAPH_SBM_EFFORT_FAST = 1, IGRAPH_SBM_EFFORT_THOROUGH = 2 };

/* A labelled graph with its description length. It keeps its own copy of the data and settings. */
typedef struct igraph_sbm_fit_t igraph_sbm_fit_t;

/* Fits of one graph, best first. */
typedef struct igraph_sbm_selection_t igraph_sbm_selection_t;

/* Start from igraph_sbm_options_init(). A NULL `options` stands for the defaults.
 *
 * With a `start`, whatever is NULL or IGRAPH_SBM_UNSET comes from it: the weights, values,
 * families, layers, unobserved pairs, types, edge model, encoding and `nested`. To have none of
 * them, pass an empty vector or matrix. */
typedef struct igraph_sbm_options_t {
  igraph_sbm_encoding_t encoding; /* By default exact. */
  igraph_sbm_effort_t effort;
  int nested;                       /* Whether to infer a hierarchy, which is the default. */
  igraph_integer_t min_groups;      /* Bounds on the number of bottom groups, */
  igraph_integer_t max_groups;      /* both included. */
  const igraph_vector_int_t* types; /* Vertices of different types never share a group. */
  const igraph_sbm_fit_t* start;    /* Refined in place of a search from scratch. */
  igraph_integer_t restarts;        /* 0 chooses by `effort` and the size of the graph. */
  igraph_integer_t first_restart;   /* For sharing restarts among processes. */
  igraph_integer_t threads;         /* Never changes a result. */
  igraph_real_t time_limit;         /* Seconds, after which the best fit so far is returned. */

  const igraph_matrix_t* values;       /* A row for each edge, and a column for each variable. */
  const igraph_vector_int_t* families; /* One for each column. NULL codes them all by rank. */
  const igraph_vector_int_t* layers;   /* The layer of each edge, as any number from 0. */

  /* "auto", or NULL with no start, chooses from the data. "multigraph" takes edges and weights as
   * the paper does, and leaves PP out of the default models. Or a name from
   * igraph_sbm_fit_edge_model(). */
  const char* edge_model;
  const igraph_matrix_int_t* unobserved; /* A row (from, to) for each pair that nobody looked at. */
  igraph_bool_t correlations; /* The weights lie off the diagonal of a correlation matrix. */
} igraph_sbm_options_t;

IGRAPH_SBM_API void igraph_sbm_options_init(igraph_sbm_options_t* options);

/* The version of the library that is running, such as "0.3.0". */
IGRAPH_SBM_API const char* igraph_sbm_version(void);

/* "NDC", "DC", "NDCO", "DCO", "PP" or "DCL", and NULL for anything but one model. */
IGRAPH_SBM_API const char* igraph_sbm_model_name(igraph_sbm_model_t model);

/* "rank", "categorical" and so on, and NULL for anything but a family. */
IGRAPH_SBM_API const char* igraph_sbm_family_name(igraph_sbm_family_t family);

/* ---- Fitting --------------------------------------------------------------------------------- */

/* The one-call form: the bottom groups of the fit with the default models and options. */
IGRAPH_SBM_API igraph_error_t igraph_community_sbm(const igraph_t* graph,
                                                   const igraph_vector_t* weights,
                                                   igraph_integer_t restarts,
                                                   igraph_vector_int_t* membership,
                                                   igraph_real_t* description_length);

/* Fits each of `models` and keeps the shortest. The default is the start's model, or else NDC,
 * DC and PP. Like every new handle, `*fit` is NULL after an error, and is otherwise the caller's to
 * destroy. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit(const igraph_t* graph, const igraph_vector_t* weights,
                                             igraph_sbm_model_t models,
                                             const igraph_sbm_options_t* options,
                                             igraph_sbm_fit_t** fit);

/* Fits each of `models`, at each of `group_counts` unless that is NULL, searches on in those that
 * are level, and ranks the fits. The default is those of the paper's four and PP that suit
 * the data.
 * Several `families` for one column are ranked too. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_select(const igraph_t* graph,
                                                const igraph_vector_t* weights,
                                                igraph_sbm_model_t models,
                                                const igraph_vector_int_t* group_counts,
                                                const igraph_sbm_options_t* options,
                                                igraph_sbm_selection_t** selection);

/* Goes on from `earlier`, which stays as it is. No fit gets longer. Of `options` it reads only the
 * effort, the two fields for restarts, the threads and the time limit. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_selection_resume(const igraph_sbm_selection_t* earlier,
                                                          const igraph_sbm_options_t* options,
                                                          igraph_sbm_selection_t** selection);

/* Scores given labels under one model, with no search. The default is DC, or DCL if that is
 * shorter. The labels decide between a model and its overlapping form.
 *
 * `edge_labels` is NULL, or has a row for each edge with the groups of its two ends; `membership`
 * then places isolated vertices only, and may be NULL if there are none. `parents` is NULL for a
 * flat fit, or lists the levels above from the bottom up, without the root. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_score_model(
    const igraph_t* graph, const igraph_vector_t* weights, const igraph_vector_int_t* membership,
    const igraph_matrix_int_t* edge_labels, const igraph_vector_int_list_t* parents,
    igraph_sbm_model_t model, const igraph_sbm_options_t* options, igraph_sbm_fit_t** fit);

/* Keeps the bottom labels, given as to igraph_sbm_score_model(), and infers the hierarchy above
 * them. Where both DC and DCL apply, it keeps the shorter. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_hierarchy(
    const igraph_t* graph, const igraph_vector_t* weights, const igraph_vector_int_t* membership,
    const igraph_matrix_int_t* edge_labels, igraph_bool_t degree_corrected,
    const igraph_sbm_options_t* options, igraph_sbm_fit_t** fit);

/* Finds half-edge labels within `cover`, a list of vertex sets that may overlap. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_cover(
    const igraph_t* graph, const igraph_vector_t* weights, const igraph_vector_int_list_t* cover,
    igraph_bool_t degree_corrected, const igraph_sbm_options_t* options, igraph_sbm_fit_t** fit);

/* ---- Reading a fit. Level 0 is the bottom, and the root is not counted. ---------------------- */

IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_copy(const igraph_sbm_fit_t* fit,
                                                  igraph_sbm_fit_t** copy);
IGRAPH_SBM_API void igraph_sbm_fit_destroy(igraph_sbm_fit_t* fit);

/* These seven cannot fail. Given NULL they return 0, or NaN for a real number. */
IGRAPH_SBM_API igraph_sbm_model_t igraph_sbm_fit_model(const igraph_sbm_fit_t* fit);
IGRAPH_SBM_API igraph_sbm_encoding_t igraph_sbm_fit_encoding(const igraph_sbm_fit_t* fit);
IGRAPH_SBM_API igraph_real_t igraph_sbm_fit_description_length(const igraph_sbm_fit_t* fit);
IGRAPH_SBM_API igraph_integer_t igraph_sbm_fit_level_count(const igraph_sbm_fit_t* fit);
/* 0 for a level that the fit does not have. */
IGRAPH_SBM_API igraph_integer_t igraph_sbm_fit_group_count(const igraph_sbm_fit_t* fit,
                                                           igraph_integer_t level);
/* The mean number of groups that a vertex is in: above 1 exactly when groups overlap. */
IGRAPH_SBM_API igraph_real_t igraph_sbm_fit_mean_mixture(const igraph_sbm_fit_t* fit);
IGRAPH_SBM_API igraph_bool_t igraph_sbm_fit_timed_out(const igraph_sbm_fit_t* fit);

/* The name of the edge model, such as "ties+mutual", and a phrase that says what it does and why.
 * The fit owns both. Given NULL they return NULL. */
IGRAPH_SBM_API const char* igraph_sbm_fit_edge_model(const igraph_sbm_fit_t* fit);
IGRAPH_SBM_API const char* igraph_sbm_fit_explanation(const igraph_sbm_fit_t* fit);

/* These add up to the description length. The last is for the values and the layers. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_terms(const igraph_sbm_fit_t* fit,
                                                   igraph_real_t* likelihood,
                                                   igraph_real_t* partition, igraph_real_t* degrees,
                                                   igraph_real_t* hierarchy, igraph_real_t* values);

/* The description length that each restart reached. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_restart_lengths(const igraph_sbm_fit_t* fit,
                                                             igraph_vector_t* lengths);

/* The group of each vertex at `level`. With overlap it follows the vertex's dominant group. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_membership(const igraph_sbm_fit_t* fit,
                                                        igraph_integer_t level,
                                                        igraph_vector_int_t* membership);

/* The labels and the hierarchy, in the form that igraph_sbm_score_model() takes. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_edge_labels(const igraph_sbm_fit_t* fit,
                                                         igraph_matrix_int_t* edge_labels);
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_parents(const igraph_sbm_fit_t* fit,
                                                     igraph_vector_int_list_t* parents);

/* A row (vertex, group) for each membership, and the share of the vertex's half-edges in it. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_mixtures(const igraph_sbm_fit_t* fit,
                                                      igraph_matrix_int_t* mixtures,
                                                      igraph_vector_t* shares);

/* A row (from, to) for each two groups with edges, and their count. If undirected, from <= to. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_block_matrix(const igraph_sbm_fit_t* fit,
                                                          igraph_integer_t level,
                                                          igraph_matrix_int_t* blocks,
                                                          igraph_vector_t* edge_counts);

/* The hierarchy as a dendrogram for igraph_community_to_membership(), and each merge's level.
 * Between two levels, the groups that are most alike merge first. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_merges(const igraph_sbm_fit_t* fit,
                                                    igraph_matrix_int_t* merges,
                                                    igraph_vector_int_t* levels);

/* ---- Checking a fit, and finding the groups that a reader wants ------------------------------ */

/* The first two draw nothing from igraph's RNG: their results depend on the fit alone. Of `options`
 * they read only the threads and, for the main groups, the time limit. */

/* The statistics of igraph_sbm_fit_check(). */
enum {
  IGRAPH_SBM_TRANSITIVITY = 0,
  IGRAPH_SBM_FOUR_CYCLES = 1, /* If directed: two vertices with two targets in common. */
  IGRAPH_SBM_DEGREE_CORRELATION = 2,
  IGRAPH_SBM_MEAN_DISTANCE = 3, /* From a sample of the vertices. */
  IGRAPH_SBM_RECIPROCITY = 4,   /* Only if directed, */
  IGRAPH_SBM_REPEATS = 5,       /* only in a multigraph, */
  IGRAPH_SBM_DEGREE_SPREAD = 6  /* and only without degree correction. */
};

/* Whether the graph looks like a draw from its fit. It `passes` unless one of the first two
 * statistics is more than 3 standard deviations above those of the draws. `table` has a row
 * (observed, expected, sd, z) for each of `statistics`, and none where the check does not apply. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_check(const igraph_sbm_fit_t* fit,
                                                   const igraph_sbm_options_t* options,
                                                   igraph_vector_int_t* statistics,
                                                   igraph_matrix_t* table, igraph_bool_t* passes);

/* A fit of the same graph, in which the small groups that only tile larger ones are merged.
 * `groups` is their number, or IGRAPH_SBM_UNSET to infer it. `*reason` is a phrase that says how
 * they were found, and lasts for good. `reason` may be NULL. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_main_groups(const igraph_sbm_fit_t* fit,
                                                         igraph_integer_t groups,
                                                         const igraph_sbm_options_t* options,
                                                         const char** reason,
                                                         igraph_sbm_fit_t** main_fit);

/* The vertices of each connected piece of the groups at `level`, and each piece's group. `bins`
 * lists the groups that only collect leftovers: they keep most of their edges to themselves, and
 * yet have three pieces or more, of which none holds half their vertices. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_pieces(const igraph_sbm_fit_t* fit,
                                                    igraph_integer_t level,
                                                    igraph_vector_int_list_t* pieces,
                                                    igraph_vector_int_t* groups,
                                                    igraph_vector_int_t* bins);

/* ---- Reading a fit's values and layers. `column` counts from 0, or is IGRAPH_SBM_LAYERS. ----- */

/* Whether the search's groups would lose to a fit that ignores the values, if these were coded by
 * rank. The groups may then only mend a family that does not suit the values. */
IGRAPH_SBM_API igraph_bool_t igraph_sbm_fit_rests_on_family(const igraph_sbm_fit_t* fit);

/* What was fitted, as the options take it, and so without the weights. `layers` is empty if there
 * are none. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_values(const igraph_sbm_fit_t* fit,
                                                    igraph_matrix_t* values,
                                                    igraph_vector_int_t* families,
                                                    igraph_vector_int_t* layers);

/* The distinct values of a column, in rising order. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_categories(const igraph_sbm_fit_t* fit,
                                                        igraph_integer_t column,
                                                        igraph_vector_t* categories);

/* The odds that a column is related to the groups at all, by the shortest descriptions with and
 * without that relation which were found in the call that made the fit. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_relatedness(const igraph_sbm_fit_t* fit,
                                                         igraph_integer_t column,
                                                         igraph_real_t* log10_odds);

/* For a column of numbers: the rows of igraph_sbm_fit_block_matrix(), with the mean of the values
 * in each, and their sample standard deviation, which is NaN for one edge. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_block_values(
    const igraph_sbm_fit_t* fit, igraph_integer_t level, igraph_integer_t column,
    igraph_matrix_int_t* blocks, igraph_vector_t* edge_counts, igraph_vector_t* means,
    igraph_vector_t* spreads);

/* A row (from, to) for each two groups and each category that they have edges of, with that
 * category and the count. For IGRAPH_SBM_LAYERS these are the layers' block matrices. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_block_categories(
    const igraph_sbm_fit_t* fit, igraph_integer_t level, igraph_integer_t column,
    igraph_matrix_int_t* blocks, igraph_vector_t* categories, igraph_vector_t* edge_counts);

/* Whether the fit counts `weights` as parallel edges, where the default edge model would take them
 * as values. Its groups may then come only from that reading. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_weights_suit_values(const igraph_sbm_fit_t* fit,
                                                                 igraph_bool_t* result);

/* ---- Comparing fits -------------------------------------------------------------------------- */

/* The posterior odds of `fit` against `other`, which must share its graph, values, layers and
 * encoding. The families must be ones that compare. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_compare(const igraph_sbm_fit_t* fit,
                                                 const igraph_sbm_fit_t* other,
                                                 igraph_real_t* log10_odds);

IGRAPH_SBM_API void igraph_sbm_selection_destroy(igraph_sbm_selection_t* selection);
IGRAPH_SBM_API igraph_integer_t igraph_sbm_selection_size(const igraph_sbm_selection_t* selection);

/* The fit of a rank, where 0 is the winner, or NULL past the end. The selection owns it. */
IGRAPH_SBM_API const igraph_sbm_fit_t* igraph_sbm_selection_fit(
    const igraph_sbm_selection_t* selection, igraph_integer_t rank);

/* The odds of that fit against the winner: 0 or less, and NaN past the end. */
IGRAPH_SBM_API igraph_real_t
igraph_sbm_selection_log10_odds(const igraph_sbm_selection_t* selection, igraph_integer_t rank);

/* False if a longer search could close that fit's gap to the winner, and past the end. The winner
 * is settled only if all the others are. */
IGRAPH_SBM_API igraph_bool_t igraph_sbm_selection_settled(const igraph_sbm_selection_t* selection,
                                                          igraph_integer_t rank);

/* ---- Generating. These initialise `graph`, and give its planted labels. ---------------------- */

/* Draws a graph with the given mixtures and block edge counts, in the form that a fit gives them.
 * `degrees` is NULL, or makes the model degree-corrected: it holds the labelled degree of each row
 * of `mixtures`, in one column, or in two (out, in) if the graph is directed. */
IGRAPH_SBM_API igraph_error_t
igraph_sbm_generate(igraph_t* graph, igraph_integer_t vertex_count, igraph_bool_t directed,
                    const igraph_matrix_int_t* mixtures, const igraph_matrix_int_t* degrees,
                    const igraph_matrix_int_t* blocks, const igraph_vector_t* edge_counts,
                    igraph_vector_int_t* membership, igraph_matrix_int_t* edge_labels);

/* Draws from the (B, c, mu) family: the share `assortativity` of the edges stays within a group,
 * and a mixture of d groups holds vertices in proportion to `overlap` to the power d. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_generate_assortative(
    igraph_t* graph, igraph_integer_t vertex_count, igraph_integer_t edge_count,
    igraph_integer_t groups, igraph_real_t assortativity, igraph_real_t overlap,
    igraph_bool_t directed, igraph_vector_int_t* membership, igraph_matrix_int_t* edge_labels);

/* Draws from the bottom level of a fit, with values and layers in the form that the options take.
 * Under PP the edges between groups are joined at random. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_simulate_values(
    igraph_t* graph, const igraph_sbm_fit_t* fit, igraph_vector_int_t* membership,
    igraph_matrix_int_t* edge_labels, igraph_matrix_t* values, igraph_vector_int_t* layers);

/* ---- Sampling the posterior ------------------------------------------------------------------ */

/* One or more Markov chains with a common target, and all that they have recorded. */
typedef struct igraph_sbm_mcmc_t igraph_sbm_mcmc_t;

/* Start from igraph_sbm_mcmc_options_init(). A NULL `options` stands for the defaults. */
typedef struct igraph_sbm_mcmc_options_t {
  igraph_sbm_model_t model; /* 0 takes the model of the start. PP ignores its hierarchy. */
  igraph_integer_t chains;
  igraph_real_t beta;         /* The target is exp(-beta * description length). */
  igraph_integer_t levels;    /* The most above the bottom. 0 is flat; unset follows the start. */
  igraph_bool_t fixed_groups; /* Holds the number of bottom groups. */
  const igraph_vector_int_t* types; /* NULL takes the start's, and an empty vector none. */
  igraph_real_t epsilon;            /* Of the proposal. */
  igraph_integer_t merge_splits;    /* Tried in each sweep at each level. */
  igraph_integer_t samples;         /* The most states that each chain keeps. */
} igraph_sbm_mcmc_options_t;

/* The entries of igraph_sbm_mcmc_moves(). */
enum {
  IGRAPH_SBM_MOVE_SINGLE = 0,
  IGRAPH_SBM_MOVE_BUNDLE = 1,
  IGRAPH_SBM_MOVE_MERGE = 2,
  IGRAPH_SBM_MOVE_SPLIT = 3,
  IGRAPH_SBM_MOVE_RESPLIT = 4,
  IGRAPH_SBM_MOVE_UPPER = 5
};

IGRAPH_SBM_API void igraph_sbm_mcmc_options_init(igraph_sbm_mcmc_options_t* options);

/* Places the chains at `start`, whose data and encoding they take, and draws their seeds. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_create(const igraph_sbm_fit_t* start,
                                                     const igraph_sbm_mcmc_options_t* options,
                                                     igraph_sbm_mcmc_t** mcmc);
IGRAPH_SBM_API void igraph_sbm_mcmc_destroy(igraph_sbm_mcmc_t* mcmc);

/* Goes on for `burn_in` sweeps, and then records `sweeps` more. An error changes nothing. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_run(igraph_sbm_mcmc_t* mcmc, igraph_integer_t burn_in,
                                                  igraph_integer_t sweeps,
                                                  igraph_integer_t threads);

/* Everything, the graph included, in a portable binary form that later releases will read. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_save(const igraph_sbm_mcmc_t* mcmc, FILE* file);
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_load(FILE* file, igraph_sbm_mcmc_t** mcmc);

/* A row for each recorded sweep and a column for each chain. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_traces(const igraph_sbm_mcmc_t* mcmc,
                                                     igraph_matrix_t* description_lengths,
                                                     igraph_matrix_int_t* group_counts);

/* Counts over all chains, indexed by the IGRAPH_SBM_MOVE_ constants. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_moves(const igraph_sbm_mcmc_t* mcmc,
                                                    igraph_vector_t* proposed,
                                                    igraph_vector_t* accepted);

/* With labels aligned across sweeps and chains: each vertex's likeliest group, rows (vertex, group)
 * with their probabilities, and each vertex's probability of being in several groups. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_posterior(const igraph_sbm_mcmc_t* mcmc,
                                                        igraph_vector_int_t* consensus,
                                                        igraph_matrix_int_t* mixtures,
                                                        igraph_vector_t* probabilities,
                                                        igraph_vector_t* overlaps);

/* The shortest state that any chain has seen, and the state that one chain is in now. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_best(const igraph_sbm_mcmc_t* mcmc,
                                                   igraph_sbm_fit_t** fit);
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_state(const igraph_sbm_mcmc_t* mcmc,
                                                    igraph_integer_t chain, igraph_sbm_fit_t** fit);

/* The kept states, chain by chain. `aligned` maps a state's groups to those of the posterior. */
IGRAPH_SBM_API igraph_integer_t igraph_sbm_mcmc_sample_count(const igraph_sbm_mcmc_t* mcmc);
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_sample(const igraph_sbm_mcmc_t* mcmc,
                                                     igraph_integer_t index,
                                                     igraph_vector_int_t* aligned,
                                                     igraph_sbm_fit_t** fit);

/* ---- Predicting edges, from one fit or averaged over the kept states of chains --------------- */

/* The Poisson model's estimates: a propensity (out, in) for each row (vertex, group) of `mixtures`,
 * and a rate for each row (from, to) of `blocks`. PP has one more group, the background, which
 * holds every vertex, or with `types` one for each type; a group's own rate is then what it has
 * above the background. Under DCL each layer has its own copy of the B groups: group r of the l-th
 * layer has the number l B + r. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_coefficients(const igraph_sbm_fit_t* fit,
                                                          igraph_matrix_int_t* mixtures,
                                                          igraph_matrix_t* propensities,
                                                          igraph_matrix_int_t* blocks,
                                                          igraph_vector_t* rates);

/* For each row (from, to) of `pairs`: the expected number of edges, the probability of at least
 * one, and the probability that the two vertices have a group in common. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_predict(const igraph_sbm_fit_t* fit,
                                                     const igraph_matrix_int_t* pairs,
                                                     igraph_vector_t* rates,
                                                     igraph_vector_t* probabilities,
                                                     igraph_vector_t* together);
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_predict(const igraph_sbm_mcmc_t* mcmc,
                                                      const igraph_matrix_int_t* pairs,
                                                      igraph_vector_t* rates,
                                                      igraph_vector_t* probabilities,
                                                      igraph_vector_t* together);

/* For each row (from, to) of `pairs`, a row of what is expected on an edge between them: its value,
 * or for categories and layers the probability of each of igraph_sbm_fit_categories(). */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_expected_values(const igraph_sbm_fit_t* fit,
                                                             igraph_integer_t column,
                                                             const igraph_matrix_int_t* pairs,
                                                             igraph_matrix_t* expected);
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_expected_values(const igraph_sbm_mcmc_t* mcmc,
                                                              igraph_integer_t column,
                                                              const igraph_matrix_int_t* pairs,
                                                              igraph_matrix_t* expected);

/* Up to `top` pairs with no edge, from the highest rate down. `*complete` is false if so many came
 * close that better ones may have been missed. */
IGRAPH_SBM_API igraph_error_t igraph_sbm_fit_missing_edges(const igraph_sbm_fit_t* fit,
                                                           igraph_integer_t top,
                                                           igraph_matrix_int_t* pairs,
                                                           igraph_vector_t* rates,
                                                           igraph_bool_t* complete);
IGRAPH_SBM_API igraph_error_t igraph_sbm_mcmc_missing_edges(const igraph_sbm_mcmc_t* mcmc,
                                                            igraph_integer_t top,
                                                            igraph_matrix_int_t* pairs,
                                                            igraph_vector_t* rates,
                                                            igraph_bool_t* complete);

#ifdef __cplusplus
}
#endif

#endif /* IGRAPH_SBM_H */
