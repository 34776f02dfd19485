# A result is a data frame that also holds a record of its call: the table as it was, how to print
# it, its finding, and the request from which a plot is drawn.

as_result <- function(reply, request) {
  table <- reply$columns
  names(table) <- reply$names
  record <- list(
    table = table, layout = reply$layout, remarks = reply$remarks, conclusions = reply$conclusions,
    request = if (any(request$command == c("test", "clades", "fit", "compare"))) request
  )
  attributes(table) <- list(
    names = reply$names, row.names = .set_row_names(length(table[[1L]])),
    class = c("phylobal_result", "data.frame"), phylobal = record
  )
  table
}

# Returns the record, if the table still has the columns that it describes.
record_of <- function(table) {
  record <- attr(table, "phylobal")
  is_flat <- all(vapply(table, function(cells) is.atomic(cells) && is.null(dim(cells)), NA))
  if (is_flat && all(names(record$table) %in% names(table))) record
}

as_plain_frame <- function(table) {
  attr(table, "phylobal") <- NULL
  class(table) <- setdiff(class(table), "phylobal_result")
  table
}

# Returns the place of each row among those that the call gave, or NA.
places_in <- function(table, original) {
  key <- function(columns) {
    do.call(paste, c(unname(as.list(columns)[names(original)]), sep = "\r"))
  }
  ours <- key(table)
  theirs <- key(original)
  if (identical(ours, theirs)) seq_along(ours) else match(ours, theirs)
}

# A finding is about all the rows of its call, and no others.
has_all_rows <- function(table, record) {
  count <- length(record$table[[1L]])
  has_finding <- length(c(record$remarks, record$conclusions)) > 0L
  has_finding && nrow(table) == count && setequal(places_in(table, record$table), seq_len(count))
}

`[.phylobal_result` <- function(x, ...) {
  part <- NextMethod()
  if (!is.data.frame(part)) {
    return(part)
  }
  attr(part, "phylobal") <- attr(x, "phylobal")
  if (is.null(record_of(part))) as_plain_frame(part) else part
}

as.data.frame.phylobal_result <- function(x, ...) {
  as.data.frame(as_plain_frame(x), ...)
}

all.equal.phylobal_result <- function(target, current, ...) {
  all.equal(as_plain_frame(target), as_plain_frame(current), ...)
}
