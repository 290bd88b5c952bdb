# Argument checks. Each names the argument it refuses, and returns the value in its working form.

stop_sbm <- function(...) {
  stop(errorCondition(paste0(...), class = "igraphsbm_error"))
}

stop_argument <- function(arg, expected, value) {
  stop_sbm("`", arg, "` must be ", expected, ", not ", describe(value), ".")
}

describe <- function(value) {
  if (is.null(value)) {
    return("NULL")
  }
  if (is.object(value) || !is.atomic(value)) {
    return(paste("an object of class", class(value)[1]))
  }
  if (is.matrix(value)) {
    return(sprintf("a %d by %d %s matrix", nrow(value), ncol(value), mode(value)))
  }
  if (length(value) > 4) {
    return(paste(format_count(length(value)), mode(value), "values"))
  }
  deparse1(unname(value), control = NULL)
}

is_whole <- function(x) {
  is.numeric(x) && all(is.finite(x)) && (is.integer(x) || all(x == trunc(x)))
}

is_lone_na <- function(x) is.atomic(x) && length(x) == 1 && is.na(x) && !is.nan(x)

check_flag <- function(x, arg = deparse1(substitute(x)), na_ok = FALSE) {
  if (!is.logical(x) || length(x) != 1 || (is.na(x) && !na_ok)) {
    stop_argument(arg, if (na_ok) "TRUE, FALSE or NA" else "TRUE or FALSE", x)
  }
  as.vector(x)
}

# As with match.arg(), all the choices at once stand for the first.
check_choice <- function(x, choices, arg = deparse1(substitute(x))) {
  if (identical(x, choices)) {
    return(choices[1])
  }
  found <- if (is.character(x) && length(x) == 1) pmatch(x, choices) else NA
  if (is.na(found)) stop_argument(arg, enumerate(dQuote(choices, FALSE), "or"), x)
  choices[found]
}

check_count <- function(x, arg = deparse1(substitute(x)), min = 1, max = .Machine$integer.max) {
  if (length(x) != 1 || !is_whole(x) || x < min || x > max) {
    stop_argument(arg, paste("a whole number from", min, "to", format_count(max)), x)
  }
  as.integer(x)
}

check_number <- function(x, arg = deparse1(substitute(x)), min = 0, max = Inf) {
  if (!is.numeric(x) || length(x) != 1 || !isTRUE(x >= min && x <= max)) {
    stop_argument(arg, paste("a number from", min, "to", max), x)
  }
  as.double(x)
}

# Returns `...` as a list, if every name in it is one of `allowed`.
check_dots <- function(..., allowed = character()) {
  dots <- list(...)
  given <- names(dots) %||% rep("", length(dots))
  if (!all(nzchar(given))) {
    stop_sbm("`...` has an argument with no name. Name it, or remove it.")
  }
  if (anyDuplicated(given)) stop_sbm("`", given[anyDuplicated(given)], "` is given twice.")
  unknown <- setdiff(given, allowed)
  if (length(unknown) > 0) {
    stop_sbm("There is no argument `", unknown[1], "`. ", suggest(unknown[1], allowed))
  }
  dots
}

suggest <- function(name, allowed) {
  if (length(allowed) == 0) {
    return("Check its spelling, or remove it.")
  }
  distance <- utils::adist(name, allowed)[1, ]
  if (min(distance) <= 2) {
    return(paste0("Did you mean `", allowed[which.min(distance)], "`?"))
  }
  paste0("`...` takes ", enumerate(paste0("`", allowed, "`")), ".")
}
