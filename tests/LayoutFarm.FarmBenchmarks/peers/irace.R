# irace with its default settings, as Tuners.cs asks it.
suppressMessages(library(irace))
arguments <- commandArgs(trailingOnly = TRUE)
numbers <- as.integer(arguments[1:3])
space <- as.data.frame(do.call(rbind, strsplit(arguments[-(1:3)], ";")))
names(space) <- c("name", "kind", "domain", "usual", "condition")
conditions <- ifelse(space$condition == "TRUE", "", paste("|", space$condition))
parameters <- readParameters(text = paste0(space$name, ' "" ', space$kind, " (", space$domain, ") ", conditions, collapse = "\n"))
defaults <- type.convert(as.data.frame(as.list(setNames(space$usual, space$name))), as.is = TRUE)
answers <- file("stdin", open = "r")

say <- function(words, configuration) {
  cat(words, vapply(space$name, function(name) format(configuration[[name]], scientific = FALSE), ""), "\n")
  flush(stdout())
}

run <- function(experiment, scenario) {
  say(c("RUN", experiment$instance, experiment$seed), experiment$configuration)
  list(cost = as.numeric(readLines(answers, n = 1)))
}

elites <- irace(list(
  parameters = parameters, initConfigurations = defaults, targetRunner = run, instances = as.character(seq_len(numbers[3]) - 1),
  maxExperiments = numbers[1], seed = numbers[2], logFile = "", quiet = TRUE))
say("BEST", elites[1, ])
