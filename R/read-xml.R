# What GraphML and GEXF share.

# The text is UTF-8 by now, whatever the file declares.
parse_xml <- function(text, format_name) {
  bytes <- charToRaw(replace_all(text, "\\A\\s*(<\\?xml\\s[^>]*\\?>)?", ""))
  tryCatch(xml2::read_xml(bytes, options = c("NOBLANKS", "NONET")), error = function(error) {
    if (grepl("Excessive depth", conditionMessage(error))) stop_too_deep("xml")
    stop_reading("it is not valid %s. %s", format_name, conditionMessage(error))
  })
}

# The elements with one of the `names` along an XPath `axis`, whatever their namespace.
xml_elements <- function(parent, axis, names, condition = "") {
  xml2::xml_find_all(parent, xml_path_to(axis, names, condition), ns = character())
}

xml_count <- function(parent, ...) {
  xml2::xml_find_num(parent, sprintf("count(%s)", xml_path_to(...)), ns = character())
}

xml_path_to <- function(axis, names, condition = "") {
  sprintf("%s*[%s]%s", axis, paste0("local-name() = '", names, "'", collapse = " or "), condition)
}
