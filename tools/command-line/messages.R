# Notes, warnings and errors on standard error. The package's advice names R arguments, so
# `header = TRUE` becomes --header TRUE. Users' text is never taken for advice.

known <- new.env()

# Names and paths that messages may show bare. Those that stand in double quotes are safe anyway.
keep_as_written <- function(texts) {
  is_confusing <- grepl("[`\"]", texts, useBytes = TRUE) & grepl("\\w", texts, useBytes = TRUE)
  known$texts <- unique(c(known$texts, texts[is_confusing]))
}

shell_word <- function(text) if (grepl("^[[:alnum:]_.,:/+-]+$", text)) text else shQuote(text)

# The value of a setting such as c("from", "to"), as it is typed. NULL unless it is made of
# constants.
typed_setting <- function(code) {
  value <- tryCatch(str2lang(code), error = function(error) NULL)
  items <- if (is.call(value) && identical(value[[1]], quote(c))) as.list(value)[-1] else c(value)
  if (length(items) == 0 || !all(vapply(items, is.atomic, NA))) return(NULL)
  text <- paste(items, collapse = ",")
  switch(text, "\t" = "tab", if (nzchar(text)) shell_word(text) else "none")
}

as_flag <- function(advice, arguments) {
  if (advice == "`weights = NA`") return("--weights none")
  parts <- regmatches(advice, regexec("^`(\\w+)( =(.*))?`$", advice))[[1]]
  if (!parts[2] %in% arguments) return(advice)
  flag <- paste0("--", chartr("_", "-", parts[2]))
  if (!nzchar(parts[4])) return(flag)
  setting <- typed_setting(parts[4])
  if (is.null(setting)) advice else paste(flag, setting)
}

as_command_line <- function(text, arguments) {
  if (!validEnc(text)) return(text)
  shown <- Filter(function(name) grepl(name, text, fixed = TRUE, useBytes = TRUE), known$texts)
  literals <- gsub("([[:punct:]])", "\\\\\\1", shown[order(-nchar(shown))], perl = TRUE)
  string <- "\"(?:\\\\.|[^\"\\\\])*+\"?"
  skipped <- paste0("(?:", paste(c(literals, string), collapse = "|"), ")(*SKIP)(*FAIL)")
  advice <- paste0("`(?:", string, "|[^`\"])++`")
  found <- gregexpr(paste(skipped, advice, sep = "|"), text, perl = TRUE)
  regmatches(text, found) <- lapply(regmatches(text, found), vapply, as_flag, "", arguments)
  text
}

# Runs `code`, and ends the process if it fails. `arguments` are those that have an option.
with_reports <- function(code, arguments) {
  report <- function(condition, prefix = "") {
    text <- sub("\n$", "", as_command_line(conditionMessage(condition), arguments), useBytes = TRUE)
    # A closed pipe must not cost the search.
    try(cat(prefix, text, "\n", sep = "", file = stderr()), silent = TRUE)
  }
  tryCatch(
    withCallingHandlers(
      code,
      simpleMessage = function(message) {
        report(message)
        invokeRestart("muffleMessage")
      },
      warning = function(warning) {
        report(warning, "Warning: ")
        invokeRestart("muffleWarning")
      }
    ),
    error = function(error) {
      report(error, "Error: ")
      quit(status = 1)
    },
    interrupt = function(interrupt) quit(status = 130)
  )
}
