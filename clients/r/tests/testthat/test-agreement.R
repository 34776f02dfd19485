test_that("every cell is the command line's", {
  in_checkout()
  for (call in jsonlite::read_json("clients/agreement.json")) {
    arguments <- lapply(call[-1L], unlist)
    name <- switch(call$command, compute = "indices", indices = "catalogue", call$command)
    ours <- do.call(paste0("balance_", name), c(arguments, quiet = TRUE))
    words <- unlist(Map(function(option, value) {
      flag <- paste0("--", chartr("_", "-", option))
      if (option == "trees") value else c(flag, if (!isTRUE(value)) paste(value, collapse = ","))
    }, names(arguments), arguments))
    output <- system2("./phylobal", shQuote(c(call$command, words)), stdout = TRUE, stderr = FALSE)
    theirs <- read.delim(text = output, colClasses = "character", check.names = FALSE)
    expect_identical(union(names(ours), "source"), union(names(theirs), "source"))
    # A note names arguments here, and flags there.
    for (column in setdiff(names(theirs), "note")) {
      expected <- as.vector(theirs[[column]], typeof(ours[[column]]))
      # R's own reading of a decimal may be off in the last bit.
      expect_equal(ours[[column]], expected, tolerance = 1e-15, label = paste(name, column))
    }
  }
})

test_that("the manual shows what happens", {
  in_checkout()
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off(), add = TRUE)
  for (page in c("README.md", "docs/r-and-python.md", "docs/study-in-r.md")) {
    text <- paste(readLines(page), collapse = "\n")
    blocks <- regmatches(text, gregexpr("(?s)(?<=```r\n).*?(?=```)", text, perl = TRUE))[[1L]]
    lines <- unlist(strsplit(blocks, "\n"))
    shown <- sub("^#> ?", "", lines[startsWith(lines, "#>")])
    expect_gt(length(shown), 0L)
    printed <- capture.output(source(exprs = parse(text = lines), local = TRUE, print.eval = TRUE))
    expect_identical(trimws(printed, "right"), shown)
  }
})

test_that("a result prints as the command line does", {
  in_checkout()
  words <- function(lines) strsplit(paste(lines, collapse = " "), " +")[[1L]]
  for (case in list(
    c("test", "radiation.nwk"), c("test", "unrooted.nwk"), c("test", "consensus.nwk"),
    c("fit", "radiation.nwk"), c("clades", "radiation.nwk")
  )) {
    file <- file.path("examples", case[[2L]])
    theirs <- system2("./phylobal", c(case[[1L]], file, "--format table"), TRUE, FALSE)
    ours <- capture.output(do.call(paste0("balance_", case[[1L]]), list(file, quiet = TRUE)))
    # Sentences name arguments here, and flags there.
    table <- seq_len(which(theirs == "")[[2L]])
    expect_identical(ours[table], theirs[table])
    expect_identical(words(ours[-table])[1:5], words(theirs[-table])[1:5])
  }
})

test_that("the citation gives the paper", {
  expect_silent(cited <- format(utils::citation("phylobal")))
  expect_match(cited, "Cardona", all = FALSE)
})
