# Times calls from R, after the first. bench/run installs the package and runs this.
library(phylobal)

milliseconds <- function(tree, call, ...) {
  start <- Sys.time()
  call(tree, ...)
  1000 * as.numeric(Sys.time() - start, units = "secs")
}

row <- function(work, result, target, met) {
  cat(sprintf("| R: %s | %s | %s | %s |\n", work, result, target, if (met) "met" else "MISSED"))
}

set.seed(1)
trees <- lapply(rep(100, 200), ape::rcoal)
invisible(balance_indices(trees[[1L]], "sackin"))
each <- median(vapply(trees, milliseconds, 0, balance_indices, "sackin"))
row("an index of 100 leaves, from a `phylo`", sprintf("%.1f ms", each), "5 ms", each <= 5)

times <- vapply(balance_simulate(1000, count = 50), milliseconds, 0, balance_test, quiet = TRUE)
later <- median(times[-1L])
result <- sprintf("%.0f ms, %.1f ms", times[[1L]], later)
row("`test` of 1,000 leaves, first and later", result, "a tenth", later <= times[[1L]] / 10)
