# Sends a call to the worker, and turns the reply into a value, warnings and an error.

# Runs a command with the arguments that its function's `call` names, and those `given`. Returns
# the command's table, or else its lines of text.
run_command <- function(command, call, dots, given = list()) {
  named <- names(call)[-1L]
  given <- c(given, mget(as.character(named[!named %in% c("...", names(given))]), parent.frame()))
  for (name in named[named %in% c("keep", "clade", "outgroup")]) {
    doubt_null(given[[name]], call[[name]], name)
  }
  # By its name alone, as the arguments may be whole trees.
  call <- if (!is.function(call[[1L]])) call[1L]
  if (length(dots) > 0L) {
    given <- c(given, misspelt(dots, call))
  }
  if (command == "simulate" && is.null(given$seed)) {
    given$seed <- sample.int(.Machine$integer.max, 1L)
  }
  request <- request_for(command, given)
  reply <- ask_worker(list(command, request$arguments, NULL), request$lists)
  result <- if (is.null(reply$columns)) reply$lines else as_result(reply, request)
  if (nzchar(reply$log)) {
    message(reply$log, appendLF = FALSE)
  }
  for (text in reply$warnings) {
    caution(text, call)
  }
  require_success(reply, if (NROW(result) > 0L) result, call)
  result
}

require_success <- function(reply, partial = NULL, call = NULL) {
  if (reply$status != 0L) {
    fail(paste(reply$errors, collapse = "\n"), reply$status == 2L, partial, call)
  }
}

# NULL leaves an argument out, but it is also what some searches give when they match nothing.
doubt_null <- function(value, written, argument) {
  if (is.null(value) && is.call(written) && !identical(written[[1L]], as.name("if"))) {
    caution(sprintf("`%s` came out as NULL, so it was ignored and the whole tree used", argument))
  }
}

# The worker names the argument that a misspelt one is nearest to.
misspelt <- function(dots, call) {
  if (length(dots) > sum(nzchar(names(dots)))) {
    fail("too many arguments have no name", usage = TRUE, call = call)
  }
  lapply(dots, function(value) TRUE)
}

# Returns the arguments as the worker takes them, and the lists of trees that they point to.
request_for <- function(command, given) {
  takes <- kinds[[command]]
  arguments <- lists <- list()
  for (name in names(given)) {
    value <- given[[name]]
    kind <- if (is.na(takes[name])) "Unknown" else takes[[name]]
    if (is.null(value) || (kind == "Flag" && isFALSE(value))) {
      next
    }
    if (kind == "Trees") {
      sources <- tree_sources(value, name)
      arguments[[name]] <- pointers_to(sources, length(lists))
      lists <- c(lists, sources)
    } else {
      arguments[[name]] <- as_argument(value, name, kind)
    }
  }
  list(command = command, arguments = arguments, lists = lists)
}

# A small tree that is alone goes with the call, which spares the worker asking for it.
pointers_to <- function(sources, before) {
  for (i in seq_along(sources)) {
    held <- sources[[i]]
    if (is.null(held$path)) {
      count <- length(held$trees)
      start <- if (count == 1L && is_small(held$trees[[1L]])) batch(held, c(0L, 2L, 1L))
      sources[[i]] <-
        list(list = c(before + i, count), start = start, key = held$key, name = held$name)
    }
  }
  sources
}

is_small <- function(tree) {
  is.character(tree) || length(.subset2(tree, "edge")) < 4000L
}
