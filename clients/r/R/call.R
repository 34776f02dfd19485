# Sends a call to the worker, and turns the reply into a value, warnings and an error.

# Takes what fell into the dots, and the arguments as JSON, with NULL for those not given. Returns
# the command's table, or else its lines of text.
run_command <- function(command, dots, arguments) {
  # By its name alone, as the arguments may be whole trees.
  call <- sys.call(-1L)[1L]
  call <- if (is.function(call[[1L]])) NULL else call
  if (length(dots) > sum(nzchar(names(dots)))) {
    fail("too many arguments have no name", usage = TRUE, call = call)
  }
  # The worker names the argument that a misspelt one is nearest to.
  unknown <- lapply(dots, function(value) "true")
  names(unknown) <- make.names(names(dots))
  request <- json_object(c(unknown, list(command = json_strings(command)), arguments))
  reply <- jsonlite::parse_json(ask_worker(request))
  result <- if (is.null(reply$columns)) as.character(reply$lines) else as_frame(reply$columns)
  if (nzchar(reply$log)) {
    message(reply$log, appendLF = FALSE)
  }
  for (text in reply$warnings) {
    caution(text, call)
  }
  if (reply$status != 0L) {
    partial <- if (NROW(result) > 0L) result
    fail(paste(reply$errors, collapse = "\n"), reply$status == 2L, partial, call)
  }
  result
}

# Returns an argument as JSON, or NULL if it has its default.
given <- function(value, argument, write, default = NULL) {
  if (!is.null(value) && !identical(value, default)) write(value, argument)
}

as_frame <- function(columns) {
  table <- lapply(columns, as_column)
  names(table) <- vapply(columns, `[[`, "", "name")
  list2DF(table)
}

as_column <- function(column) {
  cells <- column$cells
  cells[lengths(cells) == 0L] <- NA
  switch(column$type,
    flag = as.logical(unlist(cells)),
    count = as_counts(as.double(unlist(cells))),
    real = as.double(unlist(rapply(cells, as.double, "character", how = "replace"))),
    as.character(unlist(cells))
  )
}

# Only a size that the call itself names can be too large for an integer.
as_counts <- function(counts) {
  if (any(counts > .Machine$integer.max, na.rm = TRUE)) counts else as.integer(counts)
}
