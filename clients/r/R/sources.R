# Sorts what users give as trees into sources, each of which counts as a file does: for burn-in, for
# a summary and as a group. A path or a collection is a source, and so is a run of single trees.

# `key` is the outermost name under which the trees were given, and `name` the innermost.
tree_sources <- function(trees, argument, key = "", name = "") {
  if (is_one_tree(trees)) {
    return(list(held(list(as_tree(trees, argument)), "", key, key, name)))
  }
  require_several(trees, argument)
  if (is_string(trees) && is.null(names(trees))) {
    return(list(text_source(trees, key, name)))
  }
  items <- as.list(unclass(trees))
  names <- names_of(items)
  keys <- if (nzchar(key) || inherits(trees, "multiPhylo")) rep(key, length(items)) else names
  is_single <- .Call(c_are_phylo, items)
  others <- which(!is_single)
  is_single[others] <- are_single(items[others])
  others <- others[is_single[others]]
  items[others] <- lapply(items[others], as_tree, argument)
  # ape may keep one copy of the labels for a whole multiPhylo.
  whole <- held(items, names, keys, key, name, attr(trees, "TipLabel"))
  if (all(is_single)) list(whole) else in_runs(whole, is_single, argument)
}

names_of <- function(items) {
  names <- if (is.null(names(items))) character(length(items)) else names(items)
  replace(names, is.na(names), "")
}

in_runs <- function(whole, is_single, argument) {
  run <- cumsum(!is_single | c(TRUE, !is_single[-length(is_single)]))
  unlist(recursive = FALSE, use.names = FALSE, lapply(split(seq_along(run), run), function(at) {
    part <- whole
    part[c("trees", "names", "keys")] <- lapply(whole[c("trees", "names", "keys")], `[`, at)
    if (is_single[[at[[1L]]]]) {
      return(list(part))
    }
    # A collection with no name is known by its place, as a file is by its path.
    item <- part$trees[[1L]]
    place <- paste0(if (at %in% whole$keys) "#", at)
    key <- if (nzchar(part$keys) || is_path(item)) part$keys else place
    tree_sources(item, argument, key, if (nzchar(part$names)) part$names else whole$name)
  }))
}

# Each of `trees` is a phylo or some text, and has a name and a key, which may be empty.
held <- function(trees, names, keys, key, name, labels = NULL) {
  list(trees = trees, names = names, keys = keys, key = key, name = name, labels = labels)
}

require_several <- function(trees, argument) {
  if (if (is.character(trees)) anyNA(trees) else !is_collection(trees)) {
    problem <- paste(
      "`%s` takes paths, Newick text, a phylo, multiPhylo, treedata or hclust, a data frame of",
      "parents, or a list of these, not %s"
    )
    found <- if (is.character(trees)) "NA" else paste("a", class(trees)[[1L]])
    fail(sprintf(problem, argument, found), usage = TRUE)
  }
}

# A list with a class of its own, such as a fitted model, is a collection only if it holds trees.
is_collection <- function(trees) {
  holds_trees <- function(item) is_one_tree(item) || is.character(item) || is_collection(item)
  is.list(trees) && !is.data.frame(trees) &&
    (!is.object(trees) || inherits(trees, "multiPhylo") || all(vapply(trees, holds_trees, NA)))
}

text_source <- function(text, key, name) {
  if (are_text(text)) {
    held(list(text), "", key, key, name)
  } else {
    list(path = path.expand(text), key = key, name = name)
  }
}

is_string <- function(item) {
  is.character(item) && length(item) == 1L && !is.na(item)
}

is_path <- function(item) {
  is_string(item) && !are_text(item)
}

are_text <- function(strings) {
  looks <- grepl("^\\s*[(\\[#<{]|;\\s*$|\n", strings, perl = TRUE, useBytes = TRUE)
  may_be_path <- looks & nchar(strings, "bytes") <= 255L
  looks[may_be_path] <- !suppressWarnings(file.exists(strings[may_be_path]))
  looks
}

# Text is a single tree if it is Newick with no second one. Any other text is like a file.
are_single <- function(items) {
  strings <- vapply(items, is_string, NA)
  single <- strings
  single[!strings] <- vapply(items[!strings], is_one_tree, NA)
  text <- as.character(items[strings])
  finds <- function(pattern) grepl(pattern, text, perl = TRUE, useBytes = TRUE)
  has_second <- finds("(?:'[^']*'|\\[[^]]*\\])(*SKIP)(*FAIL)|;\\s*[^\\s]")
  single[strings] <- are_text(text) & !finds("^\\s*[#<{]") & !has_second
  single
}
