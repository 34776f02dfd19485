# Keeps the one Java process of this R process.

state <- new.env(parent = emptyenv())

install_advice <-
  "install Java 17 or later, such as OpenJDK, and put it on the PATH or set JAVA_HOME"

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  program <- if (.Platform$OS.type == "windows") "java.exe" else "java"
  folders <- if (nzchar(home)) {
    file.path(home, "bin")
  } else {
    strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1L]]
  }
  found <- file.path(folders, program)
  found <- found[file.access(found, 1L) == 0L & !dir.exists(found)]
  if (length(found) == 0L) {
    problem <- sprintf("JAVA_HOME is %s, which has no bin/java", home)
    fail(paste0(if (nzchar(home)) problem else "no Java was found", "; ", install_advice))
  }
  found[[1L]]
}

# Returns what a worker takes from this process when it starts, and cannot be told later.
surroundings <- function() {
  c(getwd(), Sys.getenv(c("JAVA_HOME", "HOME", "PHYLOBAL_PLUGINS", "PHYLOBAL_JAVA_OPTS")))
}

start_worker <- function() {
  lib <- system.file("java", "lib", package = "phylobal", mustWork = TRUE)
  log <- tempfile("phylobal")
  arguments <- c(
    paste0("@", file.path(lib, "worker.options")),
    strsplit(trimws(Sys.getenv("PHYLOBAL_JAVA_OPTS")), "\\s+")[[1L]],
    c("-cp", file.path(lib, "phylobal.jar"), "org.phylobal.app.Worker", "r")
  )
  environment <- unclass(Sys.getenv())
  # R puts the libraries of the Java that it was built with first, and another Java would load them.
  environment <- environment[names(environment) != "LD_LIBRARY_PATH"]
  # Java names files in its locale's encoding, and in the C locale it knows only ASCII.
  if (.Platform$OS.type == "unix" && !l10n_info()$`Latin-1`) {
    environment[["LC_ALL"]] <- "C.UTF-8"
  }
  # processx names a process with random numbers, which must not move the user's stream.
  seed <- globalenv()$.Random.seed
  on.exit(restore_seed(seed))
  # It ends by itself when R does. Left to processx, a fork that dropped its copy would kill it.
  process <- processx::process$new(
    find_java(), arguments,
    stdin = "|", stdout = "|", stderr = log, env = environment,
    cleanup = FALSE, windows_hide_window = TRUE
  )
  c(list(process = process, log = log), here())
}

restore_seed <- function(seed) {
  if (!is.null(seed)) {
    assign(".Random.seed", seed, envir = globalenv()) # nolint: object_name_linter. R's own name.
  } else if (!is.null(globalenv()$.Random.seed)) {
    rm(".Random.seed", envir = globalenv())
  }
}

# Ends the worker, unless it is that of a parent process, and returns the last that it printed.
stop_worker <- function() {
  worker <- state$worker
  state$worker <- NULL
  if (is.null(worker) || worker$owner != Sys.getpid()) {
    return("")
  }
  worker$process$signal(tools::SIGTERM)
  worker$process$wait(2000L)
  worker$process$kill()
  on.exit(unlink(worker$log))
  printed <- if (file.exists(worker$log)) readLines(worker$log, warn = FALSE)
  paste(printed[seq_along(printed) > length(printed) - 10L], collapse = "\n")
}

# Returns the reply to a request, from a worker that is started if need be.
ask_worker <- function(request) {
  if (!identical(state$worker[c("owner", "surroundings")], here())) {
    stop_worker()
  }
  # After an interrupt, the reply that is on its way would be taken for the next one.
  answered <- FALSE
  on.exit(if (!answered) stop_worker())
  repeat {
    is_new <- is.null(state$worker)
    if (is_new) {
      state$worker <- start_worker()
    }
    reply <- if (send(state$worker$process, request)) receive(state$worker$process)
    answered <- !is.null(reply)
    if (answered) {
      return(reply)
    }
    printed <- stop_worker()
    if (is_new) {
      fail(death(printed))
    }
  }
}

here <- function() {
  list(owner = Sys.getpid(), surroundings = surroundings())
}

death <- function(printed) {
  if (grepl("UnsupportedClassVersionError|worker\\.options", printed, useBytes = TRUE)) {
    paste0(find_java(), " is too old; ", install_advice)
  } else {
    paste0("phylobal's Java process ended before it answered", if (nzchar(printed)) ": ", printed)
  }
}

# Returns whether the worker took the whole request. The pipe takes a piece at a time, and processx
# copies what is left each time, so the pieces are small.
send <- function(process, request) {
  bytes <- charToRaw(paste0(request, "\n"))
  sent <- 0
  while (sent < length(bytes)) {
    piece <- bytes[(sent + 1):min(length(bytes), sent + 65536)]
    left <- tryCatch(process$write_input(piece), error = function(e) NULL)
    if (is.null(left)) {
      return(FALSE)
    }
    sent <- sent + length(piece) - length(left)
    if (length(left) > 0L) {
      Sys.sleep(0.001)
    }
  }
  TRUE
}

# Returns the next reply, or NULL if the worker has died. Java itself may print other lines.
receive <- function(process) {
  output <- process$get_output_connection()
  pieces <- list()
  repeat {
    processx::poll(list(output), 200L)
    piece <- processx::conn_read_chars(output)
    if (!nzchar(piece) && !processx::conn_is_incomplete(output)) {
      return(NULL)
    }
    pieces[[length(pieces) + 1L]] <- piece
    if (endsWith(piece, "\n")) {
      lines <- strsplit(paste(pieces, collapse = ""), "\n", fixed = TRUE)[[1L]]
      pieces <- list()
      if (any(startsWith(lines, "{\"status\""))) {
        return(lines[startsWith(lines, "{\"status\"")][[1L]])
      }
    }
  }
}
