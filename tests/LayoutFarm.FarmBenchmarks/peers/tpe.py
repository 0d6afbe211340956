"""Optuna's TPE with its default settings, as Tuners.cs asks it. A trial is one run on each training problem."""
import sys

import optuna

runs, seed, problems = map(int, sys.argv[1:4])
space = [argument.split(";") for argument in sys.argv[4:]]


def suggest(trial, name, kind, domain, condition):
    if condition != "TRUE" and trial.params[condition.split()[0]] < float(condition.split()[-1]):
        return "NA"
    if kind == "c":
        return trial.suggest_categorical(name, domain.split(","))
    number, draw = (int, trial.suggest_int) if kind[0] == "i" else (float, trial.suggest_float)
    return draw(name, *map(number, domain.split(",")), log=kind.endswith("log"))


def objective(trial):
    values = [suggest(trial, name, kind, domain, condition) for name, kind, domain, _, condition in space]
    total = 0
    for problem in range(problems):
        print("RUN", problem, 10_000 * seed + trial.number, *values, flush=True)
        total += float(input())
    return total / problems


optuna.logging.set_verbosity(optuna.logging.ERROR)
study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=seed))
study.enqueue_trial({name: {"c": str, "i": int, "r": float}[kind[0]](usual) for name, kind, _, usual, _ in space})
study.optimize(objective, n_trials=runs // problems)
print("BEST", *(study.best_params.get(name, "NA") for name, *_ in space), flush=True)
