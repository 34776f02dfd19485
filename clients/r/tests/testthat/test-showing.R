lopsided <- balance_test(comb(30), "recommended", quiet = TRUE)
printed <- function(table) paste(capture.output(table), collapse = "\n")

test_that("the finding is given for all its rows, and no others", {
  expect_match(printed(lopsided), "more lopsided")
  expect_match(printed(lopsided[2:1, ]), "more lopsided")
  other <- balance_test(comb(9), "recommended", quiet = TRUE)
  for (changed in list(
    lopsided[1L, ], subset(lopsided, z > 0 & index != "sackin"), rbind(lopsided, other),
    rbind(lopsided, other)[3:4, ]
  )) {
    expect_match(printed(changed), "p_holm +method +verdict")
    expect_false(grepl("lopsided|log10_p", printed(changed)))
  }
})

test_that("a choice of columns is a plain data frame, and an added one is shown", {
  expect_identical(lopsided[c("index", "p")], data.frame(index = lopsided$index, p = lopsided$p))
  expect_identical(class(as.data.frame(lopsided)), "data.frame")
  lopsided$mine <- c("x", "y")
  expect_match(printed(lopsided), "verdict +mine")
})

test_that("the names of bound results are shown", {
  both <- do.call(rbind, lapply(c(first = comb(5), second = comb(5)), balance_indices, "sackin"))
  expect_match(printed(both), "second +14")
})

test_that("a p too small for a double is not shown as 0", {
  expect_match(printed(balance_test(comb(500), "sackin", quiet = TRUE)), "<1e-300")
})

test_that("a name stays text in a terminal and in a notebook", {
  table <- balance_indices(c("\033[2J" = comb(3), "<b>" = comb(4)))
  expect_false(grepl("\033", printed(table), fixed = TRUE))
  skip_if_not_installed("repr")
  expect_match(repr::repr_html(table), "&#60;b&#62;", fixed = TRUE)
})

test_that("knitr shows a result and a report", {
  skip_if_not_installed("knitr")
  chunk <- c("```{r}", "lopsided", "balance_report(comb(9), quiet = TRUE)", "```")
  page <- knitr::knit(text = chunk, quiet = TRUE, envir = environment())
  expect_match(page, "## The tree is more lopsided")
  expect_match(page, "<iframe [^>]*srcdoc=\"&#60;!DOCTYPE", ignore.case = TRUE)
})

test_that("a test, clades, a fit and a comparison are drawn", {
  drawn <- function(table) {
    file <- tempfile()
    grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
    tryCatch(plot(table), finally = grDevices::dev.off())
    paste(readLines(file, warn = FALSE), collapse = "")
  }
  shows <- function(table, text) grepl(text, drawn(table), fixed = TRUE, useBytes = TRUE)
  expect_true(shows(lopsided, "sackin"))
  expect_false(shows(lopsided[2L, ], "sackin"))
  tree <- "((((((((a,b),c),d),e),f),g),h),outlier);"
  expect_true(shows(balance_clades(tree, quiet = TRUE), "outlier"))
  expect_true(shows(balance_fit(tree, quiet = TRUE), "uniform"))
  groups <- split(balance_simulate(20, count = 10, seed = 1), c("tumour", "normal"))
  expect_true(shows(balance_compare(groups, quiet = TRUE), "tumour"))
})

test_that("a file that has changed is not drawn for the old one", {
  file <- as_file(comb(12))
  table <- balance_test(file, quiet = TRUE)
  writeLines(comb(13), file)
  expect_error(plot(table), "have changed")
})
