fail <- function(message, usage = FALSE, partial = NULL, call = NULL) {
  class <- c(if (usage) "phylobal_usage_error", "phylobal_error")
  stop(errorCondition(message, partial = partial, class = class, call = call))
}

caution <- function(message, call = NULL) {
  warning(warningCondition(message, class = "phylobal_warning", call = call))
}
