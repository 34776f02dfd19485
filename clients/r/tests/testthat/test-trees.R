skip_if_not_installed("ape")

test_that("a phylo gives the answer of its file", {
  in_checkout()
  for (case in list(
    list("examples/radiation.nwk"),
    list("examples/unrooted.nwk"),
    list("examples/unrooted.nwk", midpoint = TRUE),
    list("examples/consensus.nwk", resolve = 2),
    list("examples/virus.nwk", dated = TRUE, draws = 500)
  )) {
    of_file <- do.call(balance_test, c(case, quiet = TRUE))
    case[[1L]] <- ape::read.tree(case[[1L]])
    expect_equal(answers(do.call(balance_test, c(case, quiet = TRUE))), answers(of_file))
  }
})

test_that("the order of the edges does not matter", {
  set.seed(1)
  tree <- ape::rtree(40)
  expected <- sum(ape::node.depth.edgelength(ape::compute.brlen(tree, 1))[1:40])
  for (order in c("cladewise", "postorder", "pruningwise")) {
    expect_identical(balance_indices(ape::reorder.phylo(tree, order))$sackin, expected)
  }
})

test_that("a multiPhylo gives a row for each tree, under its name", {
  set.seed(1)
  trees <- ape::.compressTipLabel(ape::rmtree(3, 10))
  names(trees) <- c("it's", "NA", "b")
  table <- balance_indices(trees, drop = "t1")
  expect_identical(table$name, names(trees))
  expect_identical(table$leaves, rep(9L, 3))
  expect_identical(balance_indices(list(trees, "(a,b);", trees[[1]]))$tree, 1:5)
})

test_that("rootedness is ape's", {
  tree <- ape::read.tree(text = "(a,b,(c,(d,e)));")
  expect_identical(balance_test(tree, "sackin", quiet = TRUE)$tested_as, "unrooted")
  tree$root.edge <- 0
  expect_warning(table <- balance_test(tree, "sackin", quiet = TRUE), "ape::unroot")
  expect_identical(table$tested_as, "resolved")
})

test_that("supports are read from node labels", {
  tree <- ape::read.tree(text = "(((a,b)40,c)99,((d,e)90,(f,g)30)95);")
  expect_identical(balance_indices(tree, "sackin", collapse_support = 50, quiet = TRUE)$sackin, 16)
})

test_that("a label survives, and names its leaf", {
  tree <- ape::read.tree(text = "(((a,b),(c,d)),e);")
  latin <- iconv("\u00e9", "UTF-8", "latin1")
  for (label in c("it's", "a \"b\"", "x,y", " (p:q); ", "NA", "t\tl\n", "\U1F600", latin, "a\\")) {
    tree$tip.label[[5]] <- label
    split <- balance_clades(tree, top = 1, quiet = TRUE)
    expect_identical(split$smaller_clade, sub(",", "\\\\,", enc2utf8(label)))
    expect_identical(balance_indices(tree, drop = label)$leaves, 4L)
    expect_identical(balance_indices(tree, clade = split$larger_clade)$leaves, 4L)
  }
})

test_that("a tree larger than the pipe arrives whole", {
  expect_identical(balance_indices(ape::stree(30000, "left"), "colless")$colless, 29999 * 29998 / 2)
})

test_that("what is no tree is refused", {
  expect_error(balance_indices(3), "`trees` takes", class = "phylobal_usage_error")
  expect_error(balance_indices(list()), "`trees` holds no tree")
  expect_error(balance_indices(NULL), "`trees` is needed")
  tree <- ape::read.tree(text = "((a,b),(c,d));")
  tree$edge[1L, 1L] <- 6L
  expect_error(balance_indices(tree), "no tree")
})
