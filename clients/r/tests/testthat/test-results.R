test_that("types do not depend on the data", {
  types <- vapply(balance_test(comb(20), quiet = TRUE), typeof, "")
  expect_identical(vapply(balance_test("(a,b,c,d,e);", quiet = TRUE), typeof, ""), types)
  expect_identical(
    unname(types[c("name", "leaves", "p", "p_is_bound")]),
    c("character", "integer", "double", "logical")
  )
})

test_that("a tiny p is zero beside its logarithm", {
  row <- balance_test(comb(500), "sackin", quiet = TRUE)
  expect_identical(row$p, 0)
  expect_equal(row$log10_p, (499 * log(2) - lfactorial(499)) / log(10))
})

test_that("ranks and exact numbers come back whole, as text", {
  ranks <- balance_indices(c(comb(10), comb(2)), "colijn-plazzotta-rank")
  expect_identical(ranks$`colijn-plazzotta-rank`, c("5695183504492614029263280", "2"))
  expect_identical(balance_moments(3:4, "sackin", exact = TRUE)$mean, c("5", "26/3"))
})

test_that("a warning is R's own, and names the argument", {
  expect_warning(
    balance_indices("(a,b,(c,d));", "sackin"), "`outgroup`",
    class = "phylobal_warning"
  )
})

test_that("a wrong argument is named", {
  wrong <- function(message, ...) {
    expect_error(balance_test("((a,b),c);", ...), message, class = "phylobal_usage_error")
  }
  wrong("`resolve` needs at least 1", resolve = 0)
  wrong("`dated` takes true or false, not NA", dated = NA)
  wrong("`burnin` cannot be a function", burnin = sum)
  wrong("unknown argument `burnn`; did you mean 'burnin'", burnn = 1)
  wrong("too many arguments have no name", "sackin", "yule")
})

test_that("an error keeps what was computed", {
  error <- expect_error(balance_indices(c("(a,b);", "((a,b);", "((a,b),c);")), "item 2")
  expect_identical(error$partial$tree, c(1L, 3L))
})

test_that("a report repeats the call", {
  page <- balance_report(comb(12), tempfile(fileext = ".html"), quiet = TRUE)
  expect_match(readLines(page), "balance_report(", fixed = TRUE, all = FALSE)
})
