# Shows results and reports in knitr and Jupyter, neither of which is needed.

escaped <- function(text) {
  for (sign in c("&", "<", ">", "\"", "\n")) {
    text <- gsub(sign, sprintf("&#%d;", utf8ToInt(sign)), text, fixed = TRUE)
  }
  text
}

knit_result <- function(x, ...) {
  print(x)
}

result_text <- function(obj, ...) {
  paste(utils::capture.output(print(obj)), collapse = "\n")
}

result_html <- function(obj, ...) {
  paste0("<pre>", escaped(result_text(obj)), "</pre>")
}

no_format <- function(obj, ...) {
  NULL
}

print.phylobal_report <- function(x, ...) {
  cat("A report, in ", x, "\n", sep = "")
  if (interactive()) {
    getOption("viewer", utils::browseURL)(unclass(x))
  }
  invisible(x)
}

report_html <- function(obj, ...) {
  page <- paste(readLines(obj, encoding = "UTF-8"), collapse = "\n")
  paste0("<iframe sandbox width=\"100%\" height=\"700\" srcdoc=\"", escaped(page), "\"></iframe>")
}

knit_report <- function(x, ...) {
  knitr::asis_output(paste0("<div>", report_html(x), "</div>"))
}
