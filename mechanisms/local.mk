generated_sources =
