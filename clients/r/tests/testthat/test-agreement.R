test_that("every cell is the command line's", {
  in_checkout()
  for (call in jsonlite::read_json("clients/agreement.json")) {
    arguments <- lapply(call[-1L], unlist)
    name <- switch(call$command, compute = "indices", indices = "catalogue", call$command)
    ours <- do.call(paste0("balance_", name), c(arguments, quiet = TRUE))
    words <- unlist(Map(function(option, value) {
      flag <- if (option != "trees") paste0("--", option)
      c(flag, if (!isTRUE(value)) paste(value, collapse = ","))
    }, names(arguments), arguments))
    output <- processx::run("./phylobal", c(call$command, words), encoding = "UTF-8")$stdout
    theirs <- read.delim(text = output, colClasses = "character", check.names = FALSE)
    expect_identical(names(ours), names(theirs))
    # A note names arguments here, and flags there.
    for (column in setdiff(names(ours), "note")) {
      expected <- as.vector(theirs[[column]], typeof(ours[[column]]))
      # R's own reading of a decimal may be off in the last bit.
      expect_equal(ours[[column]], expected, tolerance = 1e-15, label = paste(name, column))
    }
  }
})

test_that("the manual shows what happens", {
  in_checkout()
  for (page in c("README.md", "docs/r-and-python.md")) {
    text <- paste(readLines(page), collapse = "\n")
    blocks <- regmatches(text, gregexpr("(?s)(?<=```r\n).*?(?=```)", text, perl = TRUE))[[1L]]
    lines <- unlist(strsplit(blocks, "\n"))
    shown <- sub("^#> ?", "", lines[startsWith(lines, "#>")])
    expect_gt(length(shown), 0L)
    printed <- capture.output(source(exprs = parse(text = lines), local = TRUE, print.eval = TRUE))
    expect_identical(trimws(printed, "right"), shown)
  }
})
