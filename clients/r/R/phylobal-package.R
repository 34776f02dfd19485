#' @section Trees:
#' A tree is a path, Newick text, or ape's \code{phylo}. Several are a character vector, a
#' \code{multiPhylo} or a list, whose names then name the trees. A \code{phylo} is rooted if
#' \code{ape::is.rooted} says so.
#'
#' @section Results:
#' A table is a data frame with the command line's columns. Ranks, and numbers under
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
#' \code{PHYLOBAL_JAVA_OPTS} gives it options, such as \code{-Xmx8g}.
#'
#' @examples
#' balance_test("((((a,b),c),d),(e,f));")
#' @keywords internal
"_PACKAGE"

.onUnload <- function(libpath) { # nolint: object_name_linter. R gives this hook its name.
  stop_worker()
}
