#include "analyse/borders.h"

#include <gtest/gtest.h>

#include "support/given_fits.h"

namespace igraphsbm::test {
namespace {

// Two runs of 20, of which two vertices have changed places.
Labels with_strays() {
  Labels groups = runs_of(20, 40);
  std::swap(groups[7], groups[31]);
  return groups;
}

Labels settled(const Table& table) {
  const Outline outline(given_fit(table.data(), {with_strays(), {}, {}}));
  return with_settled_borders(outline, outline.groups()).membership;
}

TEST(Borders, StrayVerticesGoHome) {
  Random random(1);
  for (const bool directed : {false, true})
    EXPECT_EQ(settled(tossed_blocks({40, directed}, 20, 0.6, 0.05, random)), runs_of(20, 40));
}

TEST(Borders, GroupsThatAreNoPlainCommunitiesStayAsTheyAre) {
  Random random(1);
  EXPECT_EQ(settled(tossed_blocks({40}, 20, 0.05, 0.6, random)), with_strays());
  Table typed = tossed_blocks({40}, 20, 0.6, 0.05, random);
  typed.sides = with_strays();
  EXPECT_EQ(settled(typed), with_strays());
}

}  // namespace
}  // namespace igraphsbm::test
