# Requests are pasted together, since jsonlite::toJSON() alone would take longer than a whole call.

json_array <- function(items) {
  paste0("[", paste(items, collapse = ","), "]")
}

json_object <- function(fields) {
  fields <- unlist(fields)
  paste0("{", paste0("\"", names(fields), "\":", fields, collapse = ","), "}")
}

json_numbers <- function(numbers) {
  text <- sprintf("%.17g", numbers)
  text[!is.finite(numbers)] <- "null"
  text
}

# In the C locale R does not know what its bytes mean, and enc2utf8() would spell them out.
as_utf8 <- function(text) {
  Encoding(text[Encoding(text) != "latin1" & validUTF8(text)]) <- "UTF-8"
  Encoding(text[!validUTF8(text)]) <- "latin1"
  enc2utf8(text)
}

json_strings <- function(text) {
  missing <- is.na(text)
  special <- grepl("[^ -~]|[\"\\\\]", text, perl = TRUE, useBytes = TRUE)
  if (any(special)) {
    text[special] <- vapply(as_utf8(text[special]), escaped, "", USE.NAMES = FALSE)
  }
  text <- sprintf("\"%s\"", text)
  text[missing] <- "null"
  text
}

# Writes one string in ASCII, which no locale can spoil.
escaped <- function(text) {
  codes <- utf8ToInt(text)
  pieces <- sprintf("\\u%04x", codes)
  plain <- codes >= 32L & codes < 127L & codes != 34L & codes != 92L
  pieces[plain] <- intToUtf8(codes[plain], multiple = TRUE)
  wide <- codes[codes > 65535L] - 65536L
  pieces[codes > 65535L] <-
    sprintf("\\u%04x\\u%04x", 55296L + wide %/% 1024L, 56320L + wide %% 1024L)
  paste(pieces, collapse = "")
}

# Writes an argument. The worker knows what each may be.
json_value <- function(value, argument) {
  value <- if (is.factor(value)) as.character(value) else value
  if (is.list(value) && length(value) > 0L && all(vapply(value, is.atomic, NA))) {
    value <- unlist(value)
  }
  if (is.character(value)) {
    json_array(json_strings(value))
  } else if (is.logical(value)) {
    json_array(ifelse(is.na(value), "null", tolower(value)))
  } else if (is.numeric(value)) {
    json_array(json_numbers(value))
  } else {
    fail(sprintf("`%s` cannot be a %s", argument, class(value)[[1L]]), usage = TRUE)
  }
}

json_paths <- function(value, argument) {
  json_value(if (is.character(value)) path.expand(value) else value, argument)
}
