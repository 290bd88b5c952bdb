// The choice of moves for a candidate, by the depth of its overlap.
#pragma once

#include "search/overlap/job.h"

namespace igraphsbm::overlap {

bool is_deep(const Candidate& candidate);

// Under the paper's degree code a large mixture costs little, as long as many vertices share it.
// That is what refactorizing is made for, and elsewhere it is too dear for all but a thorough run.
bool has_cheap_mixtures(const Job& job);

// Whether most vertices are in one group, so that the plain search's moves serve.
bool suits_plain_moves(const Job& job, const Candidate& candidate);

// The candidate, unless a greedy descent from it is shorter or it lies outside the bounds.
Candidate descended(Job& job, Candidate candidate);

// Keeps the shorter of `best` and a state that was cooled with the fixed cost of overlap waived.
void keep_cooled(Job& job, Candidate& best, Candidate cooled);

// Spends about `steps` on the moves that suit it.
void improve(Job& job, Candidate& best, Count steps);

}  // namespace igraphsbm::overlap
