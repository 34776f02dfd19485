#' @section Trees:
#' A tree is a path, Newick text, ape's \code{phylo}, a \code{treedata}, an \code{hclust}, or a data
#' frame with a row for each node and its parent. Several are a character vector, a
#' \code{multiPhylo} or a list. An object gives what its file gives: it is unrooted if its root has
#' three or more branches, unless it has a \code{root.edge}.
#'
#' In a list, each path and each collection of trees counts as a file of its own, for burn-in, for a
#' summary and as a group. The list's names go in the column \code{source}, and name the trees that
#' have no name.
#'
#' @section Results:
#' A table is a data frame with the command line's columns, which prints its main columns and its
#' finding, and which \code{\link[=plot.phylobal_result]{plot}} draws. Ranks, and numbers under
#' \code{exact = TRUE}, are text, so that no digit is lost. A p too small for a double is 0, beside
#' its \code{log10_p}.
#'
#' @section Conditions:
#' Warnings have the class \code{phylobal_warning}. Errors have the class \code{phylobal_error}, and
#' also \code{phylobal_usage_error} if an argument is at fault. What was computed all the same is in
#' an error's element \code{partial}.
#'
#' @section Java:
#' The work is done by one Java process, which starts at the first call and ends with R. It needs
#' Java 17 or later, found through \code{JAVA_HOME} or the \code{PATH}. The variable
#' \code{PHYLOBAL_JAVA_OPTS} gives it options, such as \code{-Xmx8g}. So that it starts sooner, it
#' keeps an archive of its classes in \code{tools::R_user_dir("phylobal", "cache")}.
#'
#' @examples
#' balance_test("((((a,b),c),d),(e,f));")
#' @keywords internal
"_PACKAGE"

.onUnload <- function(libpath) { # nolint: object_name_linter. R gives this hook its name.
  stop_worker()
  library.dynam.unload("phylobal", libpath)
}
