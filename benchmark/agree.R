# Checks every value of the peer's tables against Sojourn's, and fails where one is missing or too far off.
#
#   Rscript benchmark/agree.R PEER_FOLDER SOJOURN_TABLES_FOLDER

folders <- commandArgs(trailingOnly = TRUE)
keys <- c("scenario", "stage", "component", "age_group", "year", "age", "phase", "distribution", "from", "model",
  "method", "term", "level")

# Relative, as in the acceptance cases. The cure likelihood is nearly flat along cure against mean survival, so two
# optimisers stop a little apart. The log-likelihoods' tolerance is absolute.
tolerances <- c("relative-risks" = 1e-4, "incidence-projection" = 1e-4, "cure-fits" = 0.01, "cure-fractions" = 0.005,
  "other-cause-ratios" = 1e-4, "stage-weights" = 1e-4, "mortality-projection" = 0.002, "hazard-ratios" = 1e-4)

results <- do.call(rbind, lapply(names(tolerances), function(table) {
  both <- lapply(file.path(folders, paste0(table, ".csv")), read.csv)
  key <- lapply(both, function(rows) do.call(paste, rows[intersect(keys, names(both[[1]]))]))
  values <- setdiff(names(both[[1]]), keys)
  peer <- as.matrix(both[[1]][values])
  sojourn <- as.matrix(both[[2]][match(key[[1]], key[[2]]), values])
  gap <- abs(sojourn - peer) / if (table == "cure-fits") 1 else pmax(abs(peer), 1e-9)
  data.frame(table, values = length(gap), largest_difference = signif(max(gap), 2), tolerance = tolerances[[table]],
    agrees = length(gap) > 0 && isTRUE(max(gap) <= tolerances[[table]]))
}))
print(results, row.names = FALSE)
quit(status = as.integer(!all(results$agrees)))
