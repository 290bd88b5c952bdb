library(testthat)
library(igraphsbm)

test_check("igraphsbm")
