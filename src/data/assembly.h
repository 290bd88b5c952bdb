// The end of a recoding: ties become a network, with its columns and what the models need to know.
#pragma once

#include "data/recoding.h"

namespace igraphsbm {

// `ties` come from `data` by the steps of `model`. Throws as recode() does.
Recoding assemble(Ties ties, const Data& data, const EdgeModel& model);

}  // namespace igraphsbm
