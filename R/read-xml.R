# What GraphML and GEXF share.

# The graph that is the chosen `network`, alone in its document. The text is UTF-8 by now.
xml_graph <- function(text, format_name, network) {
  bytes <- charToRaw(replace_all(text, "\\A\\s*(<\\?xml\\s[^>]*\\?>)?", ""))
  root <- tryCatch(xml2::read_xml(bytes, options = c("NOBLANKS", "NONET")), error = function(e) {
    if (grepl("Excessive depth", conditionMessage(e))) stop_too_deep("xml")
    stop_reading("it is not valid %s. %s", format_name, conditionMessage(e))
  })
  graphs <- xml_elements(root, "/*/", "graph")
  if (length(graphs) == 0) stop_reading("it is not valid %s: it has no <graph>.", format_name)
  chosen <- choose_network(xml2::xml_attr(graphs, "id"), network)
  xml2::xml_remove(graphs[-chosen])
  graphs[[chosen]]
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
