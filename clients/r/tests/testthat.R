library(testthat)
library(phylobal)

test_check("phylobal")
