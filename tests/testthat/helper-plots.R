layer_with <- function(picture, geom) {
  ggplot2::layer_data(picture, Position(function(x) inherits(x$geom, geom), picture$layers))
}
