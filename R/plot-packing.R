# Packs discs side by side. Points of the plane are complex numbers.

# The centres of discs that do not touch, and that lie about as their `targets` do. Each of `tiers`
# is a partition of the discs that the next one divides, down to single discs. The discs of a part
# lie together, and each tier widens the gaps by a share of its parts' typical size.
pack_tiers <- function(targets, radius, tiers) {
  centre <- complex(length(radius))
  gap <- 0
  wholes <- c(list(rep(1L, length(radius))), tiers)
  for (tier in rev(seq_along(tiers))) {
    gap <- gap + 0.08 * sqrt(sum(radius^2) / max(tiers[[tier]]))
    for (discs in split(seq_along(radius), wholes[[tier]])) {
      parts <- split(seq_along(discs), tiers[[tier]][discs])
      centre[discs] <- pack_parts(parts, centre[discs], radius[discs] + gap, targets[discs])
    }
  }
  centre
}

# Moves each of `parts`, a set of discs around 0, as one piece. From the middle outwards, each falls
# onto those before it from about the direction of its target.
pack_parts <- function(parts, centre, radius, targets) {
  middle <- function(points, discs) stats::weighted.mean(points[discs], radius[discs]^2)
  aim <- vapply(parts, middle, 0i, points = targets) - middle(targets, seq_along(targets))
  turns <- seq(-1.2, 1.2, by = 0.15)
  placed <- integer()
  for (part in order(Mod(aim))) {
    discs <- parts[[part]]
    if (length(placed) > 0) {
      directions <- exp(1i * (Arg(aim[part]) + turns))
      offset <- outer(centre[placed], centre[discs], "-")
      distance <- vapply(directions, landing, 0, offset, outer(radius[placed], radius[discs], "+"))
      best <- which.min(distance * (1 + 0.2 * turns^2))
      centre[discs] <- centre[discs] + distance[best] * directions[best]
    }
    placed <- c(placed, discs)
    centre[placed] <- centre[placed] - middle(centre, placed)
  }
  centre
}

# How far from 0 a point stops that falls towards it from `direction`, onto discs at `centre`.
landing <- function(direction, centre, radius) {
  centre <- centre * Conj(direction)
  is_hit <- abs(Im(centre)) < radius
  max(0, Re(centre[is_hit]) + sqrt(radius[is_hit]^2 - Im(centre[is_hit])^2))
}
