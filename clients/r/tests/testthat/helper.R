comb <- function(leaves) {
  paste0(strrep("(", leaves - 1L), "a", strrep(",a)", leaves - 1L), ";")
}

# Works in the checkout that clients/test names, until the calling test ends.
in_checkout <- function(test = parent.frame()) {
  checkout <- Sys.getenv("PHYLOBAL_CHECKOUT")
  testthat::skip_if(checkout == "", "needs a checkout")
  before <- setwd(checkout)
  do.call(on.exit, list(call("setwd", before), add = TRUE), envir = test)
}

answers <- function(table) {
  table[!names(table) %in% c("file", "name", "source")]
}

worker_id <- function() {
  phylobal::balance_models()
  asNamespace("phylobal")$state$worker$id
}

ends <- function(id) {
  for (attempt in 1:600) {
    state <- suppressWarnings(system2("ps", c("-o", "stat=", "-p", id), stdout = TRUE))
    if (all(grepl("^\\s*Z", state))) {
      return(TRUE)
    }
    Sys.sleep(0.05)
  }
  FALSE
}

newick <- function(text) {
  ape::read.tree(text = text)
}

as_file <- function(text) {
  file <- tempfile(fileext = ".nwk")
  writeLines(text, file)
  file
}
