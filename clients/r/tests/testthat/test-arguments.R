skip_if_not_installed("ape")

test_that("simulate follows set.seed, and p-values do not", {
  set.seed(1)
  first <- replicate(5, balance_simulate(50))
  expect_length(unique(first), 5L)
  p <- balance_test(first[[1L]], "b1", draws = 200, quiet = TRUE)$p
  set.seed(1)
  expect_identical(replicate(5, balance_simulate(50)), first)
  runif(1)
  expect_identical(balance_test(first[[1L]], "b1", draws = 200, quiet = TRUE)$p, p)
})

test_that("each collection or path in a list is a source of its own", {
  set.seed(1)
  chains <- list(A = ape::rmtree(4, 9), B = as_file(rep(comb(9), 4)), C = rep(comb(9), 4))
  chains$D <- paste(chains$C, collapse = "\n")
  table <- balance_indices(chains, burnin = 1)
  expect_identical(table$tree, rep(2:4, 4))
  expect_identical(table$name, rep(names(chains), each = 3))
  expect_identical(table[[ncol(table)]], table$name)
  summary <- balance_test(chains, "sackin", summary = TRUE, quiet = TRUE)
  expect_identical(summary$source, names(chains))
})

test_that("a list of single trees is one source", {
  trees <- list(a = newick(comb(5)), b = comb(5), c = newick(comb(5)))
  expect_identical(balance_indices(trees, burnin = 1)$source, c("b", "c"))
  expect_identical(balance_test(trees, "sackin", summary = TRUE, quiet = TRUE)$trees, 3L)
})

test_that("a tree of a collection keeps its own name", {
  chain <- c(newick(comb(4)), newick(comb(5)))
  names(chain) <- c("STATE_0", "STATE_1")
  table <- balance_indices(list(run = chain))
  expect_identical(paste(table$source, table$name), c("run STATE_0", "run STATE_1"))
})

test_that("groups come from a list, a named vector or a data frame", {
  trees <- balance_simulate(30, count = 8, seed = 1)
  names(trees) <- letters[1:8]
  groups <- stats::setNames(factor(rep(c("x", "y"), each = 4)), names(trees))
  expected <- balance_compare(split(trees, groups), quiet = TRUE)
  expect_identical(c(expected$group, expected$other), c("x", "y"))
  for (table in list(groups, data.frame(tree = names(trees), groups), data.frame(groups))) {
    expect_true(all.equal(balance_compare(trees, groups = table, quiet = TRUE), expected))
  }
  expect_error(balance_compare(list(x = trees, y = trees, z = list())), "'z' holds no tree")
})

test_that("an empty selection is an error, and so are two", {
  tree <- "(((a,b),c),(d,e));"
  for (argument in c("keep", "clade", "outgroup")) {
    for (value in list(character(), list(), list(c("a", "b"), c("d", "e")))) {
      expect_error(
        do.call(balance_indices, stats::setNames(list(tree, value), c("trees", argument))),
        argument,
        class = "phylobal_usage_error"
      )
    }
  }
  expect_warning(balance_indices(tree, keep = list(a = "a")$typo), "`keep` came out as NULL")
  expect_identical(balance_indices(tree, drop = character())$leaves, 5L)
  expect_identical(balance_indices(tree, keep = list("a", "b", "e"))$leaves, 3L)
})

test_that("a toll keeps its name", {
  table <- balance_indices(comb(4), toll = c(x = "a == b", "y=a"))
  expect_identical(c(table$x, table$y), c(1, 6))
  table <- balance_indices(comb(4), toll = c(a = "max(a, b)", my.toll = "b", "a*b" = "a*b"))
  expect_identical(c(table$a, table[["my-toll"]], table[[7L]]), c(6, 3, 6))
})

test_that("a warning about many trees comes once", {
  warnings <- capture_warnings(balance_indices(rep("(a,b,(c,d));", 30), "sackin"))
  expect_length(warnings, 1L)
  expect_match(warnings, "^[^-].*30")
})
