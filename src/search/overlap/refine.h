// Local search on the exact description length.
#pragma once

#include "search/overlap/job.h"

namespace igraphsbm::overlap {

// Greedy moves, from any labelling, and then a hierarchy. The result lies within
// job.groups unless time runs out, and has an infinite length if it does not.
Candidate descend(Job& job, const Labelling& start);

// Anneals the half-edges from `temperature` down, for about `steps`.
Candidate anneal(Job& job, const Candidate& start, double temperature, Count steps);

// The same, with the fixed cost of overlap waived to the end.
Candidate probe(Job& job, const Candidate& start, double temperature, Count steps);

// An anneal with the hierarchy annealed beside them. Half-edges that have several groups to choose
// from suit themselves to the hierarchy, and once cold they hold it in place.
Candidate anneal_jointly(Job& job, const Candidate& start, double temperature, Count steps);

// A short anneal of the members of the groups from `first_new` up.
Candidate mend(Job& job, const Labelling& start, Group first_new);

// Splits each group into the dense communities of its inner edges, where that pays. The link starts
// let one community swallow another, and no rough cut parts the two. The hierarchy is rebuilt.
Candidate split_communities(Job& job, const Candidate& start);

// Merges and splits groups at random for about `steps`, each time letting the vertices around them
// adjust before the change is judged. Never longer than `start`.
Candidate regroup(Job& job, Candidate start, Count steps);

}  // namespace igraphsbm::overlap
