withr::local_options(
  igraphsbm.threads = 2,
  igraphsbm.progress = FALSE,
  .local_envir = teardown_env()
)
