# Describes users' trees to the worker. An object goes as its nodes and not as Newick, so that no
# label needs quoting.

json_trees <- function(trees, argument) {
  json_array(tree_items(trees, "", argument))
}

tree_items <- function(trees, name, argument) {
  if (inherits(trees, "phylo")) {
    return(phylo_item(trees, name, argument))
  }
  require_several(trees, argument)
  names <- if (is.null(names(trees))) rep(name, length(trees)) else names(trees)
  # ape may keep one copy of the labels for a whole multiPhylo.
  shared <- attr(trees, "TipLabel")
  trees <- unclass(trees)
  unlist(lapply(seq_along(trees), function(i) {
    tree <- trees[[i]]
    if (is.character(trees)) {
      return(text_item(tree, names[[i]]))
    }
    if (!is.null(shared)) {
      tree$tip.label <- shared
    }
    tree_items(tree, names[[i]], argument)
  }))
}

require_several <- function(trees, argument) {
  if (if (is.character(trees)) anyNA(trees) else !is.list(trees) || is.data.frame(trees)) {
    found <- if (is.character(trees)) "NA" else paste("a", class(trees)[[1L]])
    problem <- "`%s` takes paths, Newick text, a phylo, a multiPhylo or a list of these, not %s"
    fail(sprintf(problem, argument, found), usage = TRUE)
  }
}

text_item <- function(text, name) {
  looks <- grepl("^\\s*[(\\[#<{]|;\\s*$|\n", text, perl = TRUE, useBytes = TRUE)
  if (looks && (nchar(text, "bytes") > 255L || !suppressWarnings(file.exists(text)))) {
    json_object(list(text = json_strings(text), name = json_strings(name)))
  } else {
    json_object(list(path = json_strings(path.expand(text))))
  }
}

phylo_item <- function(tree, name, argument) {
  require_tree(tree, argument)
  edge <- tree$edge
  tips <- length(tree$tip.label)
  nodes <- c(edge[!edge[, 1L] %in% edge[, 2L], 1L][1L], edge[, 2L])
  parents <- match(edge[, 1L], nodes, nomatch = 0L) - 1L
  labels <- c(as.character(tree$tip.label), as.character(tree$node.label))[nodes]
  has_root_edge <- length(tree$root.edge) == 1L
  if (has_root_edge && isTRUE(tree$root.edge == 0) && tips > 2L && sum(parents == 0L) == 3L) {
    caution(paste(
      "a tree with three branches at its root is taken as rooted, since it has a root.edge;",
      "RAxML's unrooted trees have one too, so for those use ape::unroot()"
    ))
  }
  lengths <- c(if (has_root_edge) tree$root.edge else NA_real_, tree$edge.length)
  json_object(list(
    name = json_strings(name),
    rooted = if (has_root_edge) "true",
    parents = json_array(sprintf("%d", c(-1L, parents))),
    labels = json_array(json_strings(labels)),
    lengths = json_array(json_numbers(as.double(lengths)))
  ))
}

require_tree <- function(tree, argument) {
  edge <- tree$edge
  problem <- if (!is.matrix(edge) || !identical(ncol(edge), 2L) || anyNA(edge)) {
    "its `edge` is no matrix of two columns"
  } else if (inherits(tree, "evonet") || anyDuplicated(edge[, 2L]) > 0L) {
    "one of its nodes has two parents"
  } else if (sum(!edge[, 2L] %in% edge[, 1L]) != length(tree$tip.label)) {
    "its `tip.label` does not match its leaves"
  } else if (!length(tree$edge.length) %in% c(0L, nrow(edge))) {
    "its `edge.length` does not match its edges"
  }
  if (!is.null(problem)) {
    fail(sprintf("`%s` has a phylo that is no tree: %s", argument, problem), usage = TRUE)
  }
}
