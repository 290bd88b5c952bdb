# From a path to one string of UTF-8 whose lines end in "\n", and ways to search such a string.

# R holds no more in one string.
max_text_bytes <- .Machine$integer.max - 1

read_text <- function(path, charset, limit = max_text_bytes) {
  if (!file.exists(path)) stop_reading("there is no such file.")
  if (dir.exists(path)) stop_reading("it is a folder.")
  if (file.access(path, mode = 4) != 0) stop_reading("permission is denied.")
  check_text_size(file.size(path), limit)
  text <- replace_all(decoded(unpacked_bytes(path, limit), charset), "\r\n?", "\n")
  # Byte-order marks also turn up inside files that were joined; DOS ends a file with Ctrl-Z.
  text <- replace_all(replace_all(text, "\\xef\\xbb\\xbf", ""), "\\x1a\\s*\\z", "")
  # A no-break space looks like a space, so it must not make a second vertex.
  text <- replace_all(text, "\\xc2\\xa0", " ")
  # Nor must an accent that is written apart from its letter.
  if (has_match(text, "[\\xcc-\\xf4]")) text <- stringi::stri_trans_nfc(mark_utf8(text))
  if (endsWith(text, "\n")) text else paste0(text, "\n")
}

decoded <- function(bytes, charset) {
  is_utf8 <- stringi::stri_enc_isutf8(bytes)
  charset <- charset %||% charset_of(bytes, is_utf8)
  text <- tryCatch(
    if (is_utf8 && charset == "UTF-8") rawToChar(bytes) else iconv(list(bytes), charset, "UTF-8"),
    error = function(error) NA
  )
  if (!is.na(text)) return(text)
  stop_unread(sprintf("it is not %s text, or iconvlist() lacks that name. Set `charset`.", charset))
}

charset_of <- function(bytes, is_utf8) {
  top <- utils::head(bytes, 1000)
  found <- stringi::stri_enc_detect(top)[[1]]
  unicode <- found$Encoding[grepl("^UTF-(16|32)", found$Encoding) & found$Confidence >= 0.4]
  if (length(unicode) > 0) return(unicode[1])
  declaration <- "(?i)^\\s*<\\?xml[^>]*encoding=[\"']\\K(?!utf)[\\w.-]+"
  declared <- matches(rawToChar(top[top != 0]), declaration)$text
  if (length(declared) > 0 || is_utf8) return(c(declared, "UTF-8")[1])
  if (any(bytes == 0)) stop_unread("it holds NUL bytes, so it is binary or damaged.")
  # Either reading of a file that was pasted together would split some vertices in two.
  lines <- strsplit(rawToChar(bytes), "\r\n?|\n", useBytes = TRUE)[[1]]
  is_valid <- validUTF8(lines)
  if (!all(stringi::stri_enc_isascii(lines[is_valid]))) {
    stop_reading(
      "line %d is not UTF-8, though others are. Correct it, or set `charset`.", which.min(is_valid)
    )
  }
  note_reading("The file was read as Windows-1252, not UTF-8. If names look wrong, set `charset`.")
  "Windows-1252"
}

# A file's text is searched byte by byte, since R takes quadratic time over a long UTF-8 string.
replace_all <- function(text, pattern, replacement) {
  gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE)
}

has_match <- function(text, pattern) grepl(pattern, text, perl = TRUE, useBytes = TRUE)

# The `text` of each match, with its `first` and `last` byte.
matches <- function(text, pattern) {
  found <- gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)[[1]]
  if (found[1] < 0) return(list(text = character(), first = integer(), last = integer()))
  last <- as.vector(found + attr(found, "match.length") - 1L)
  Encoding(text) <- "bytes"
  list(text = mark_utf8(substring(text, found, last)), first = as.vector(found), last = last)
}

line_at <- function(text, bytes) {
  if (length(bytes) == 0) return(integer())
  findInterval(bytes, grepRaw("\n", charToRaw(text), all = TRUE, fixed = TRUE)) + 1
}

mark_utf8 <- function(x) if (is.character(x)) `Encoding<-`(x, "UTF-8") else x

text_lines <- function(text) mark_utf8(strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]])

# The text up to its thousandth line that is not blank, or its thirtieth if lines are very long.
top_text <- function(text) {
  size_of <- function(count) {
    pattern <- sprintf("\\A(?:\\s*+.+\n){0,%d}", count)
    attr(regexpr(pattern, text, perl = TRUE, useBytes = TRUE), "match.length")
  }
  size <- if (size_of(30) > 30000) size_of(30) else size_of(1000)
  # That many characters hold at least that many bytes.
  rawToChar(charToRaw(substr(text, 1, size))[seq_len(size)])
}

top_lines <- function(text) grep("\\S", text_lines(top_text(text)), value = TRUE)

# Calls read(path) on a temporary file that holds `bytes`, for functions that want a file.
with_file_of <- function(bytes, read) {
  path <- tempfile()
  on.exit(unlink(path))
  write_and_close(bytes, file(path, "wb"))
  read(path)
}
