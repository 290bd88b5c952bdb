// What the searches of one row of a selection have shown, and what more of them might gain.
#pragma once

#include <vector>

namespace igraphsbm {

struct Record {
  // For each search in turn: a restart's own length, or else the shortest so far.
  std::vector<double> trail;
  // For each turn of an overlapping model: how far its best state with overlap was behind the row's
  // fit. It is infinite where no overlap paid even with its fixed cost waived.
  std::vector<double> overlap_lags;
  // What might be left to gain after one search, for all that its length can tell.
  double first_doubt = 0;
};

// An estimate of what a longer search could take off `length`, which is the row's shortest.
double reach(const Record& record, double length);

// Whether the last few searches have gained nothing.
bool is_idle(const Record& record);

// For the record of an overlapping model whose fit has no overlap.
bool is_overlap_behind(const Record& record, double length);

// Whether the row would stay behind, or a mere copy of, a winner that is `gap` shorter.
bool is_settled(const Record& record, double length, double gap, bool is_collapsed);

}  // namespace igraphsbm
