# Shows results and reports in knitr and Jupyter, neither of which is needed.

escaped <- function(text) {
  for (sign in c("&", "<", ">", "\"", "\n")) {
    text <- gsub(sign, sprintf("&#%d;", utf8ToInt(sign)), text, fixed = TRUE)
  }
  text
}

#' @rawNamespace S3method(knitr::knit_print, phylobal_result, knit_result)
knit_result <- function(x, ...) {
  print(x)
}

#' @rawNamespace S3method(repr::repr_text, phylobal_result, result_text)
result_text <- function(obj, ...) {
  paste(utils::capture.output(print(obj)), collapse = "\n")
}

#' @rawNamespace S3method(repr::repr_html, phylobal_result, result_html)
result_html <- function(obj, ...) {
  paste0("<pre>", escaped(result_text(obj)), "</pre>")
}

#' @rawNamespace S3method(repr::repr_markdown, phylobal_result, no_format)
#' @rawNamespace S3method(repr::repr_latex, phylobal_result, no_format)
no_format <- function(obj, ...) {
  NULL
}

#' @export
print.phylobal_report <- function(x, ...) {
  cat("A report, in ", x, "\n", sep = "")
  if (interactive()) {
    getOption("viewer", utils::browseURL)(unclass(x))
  }
  invisible(x)
}

#' @rawNamespace S3method(repr::repr_html, phylobal_report, report_html)
report_html <- function(obj, ...) {
  page <- paste(readLines(obj, encoding = "UTF-8"), collapse = "\n")
  paste0("<iframe sandbox width=\"100%\" height=\"700\" srcdoc=\"", escaped(page), "\"></iframe>")
}

#' @rawNamespace S3method(knitr::knit_print, phylobal_report, knit_report)
knit_report <- function(x, ...) {
  knitr::asis_output(paste0("<div>", report_html(x), "</div>"))
}
