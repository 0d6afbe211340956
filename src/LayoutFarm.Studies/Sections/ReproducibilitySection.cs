using System.Globalization;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Studies.Sections;

/// <summary>What it takes to get the same runs again.</summary>
internal static class ReproducibilitySection
{
    public static Section Of(StudyResults results)
    {
        Study study = results.Study;
        FindingsTable recipes = new TableBuilder<Cell>(results.Cells)
        {
            { "cell", cell => Phrases.Name(study, cell) },
            { "problem", cell => cell.Problem.Name },
            { new("problemDigest", "its digest"), cell => cell.Recipe.Problem.Digest[..12] },
            { "method", cell => cell.Recipe.Method.Name },
            { "revision", cell => cell.Recipe.Revision },
            { new("programDigest", "its digest"), cell => cell.Recipe.Program?.Digest[..12], study.HasPrograms },
            { "settings", cell => string.Join(' ', Settings(cell.Recipe).Select(setting => $"{setting.Key}={setting.Value}")) },
            { "budget", cell => cell.Recipe.Budget.ToString() },
            { "samples", cell => cell.Recipe.Samples },
            { "search", cell => cell.Recipe.Route ?? "" },
        }.Build("recipes", "What each cell runs", detail: results.Cells.Count > 10);
        FindingsTable rounds = new TableBuilder<(int Index, Round Item)>(results.Rounds.Index())
        {
            { "round", round => round.Index + 1 },
            { "cells", round => round.Item.Ranges.Count },
            { "runs", round => round.Item.RunCount },
            { "reason", round => round.Item.Reason },
        }.Build("rounds", "The rounds of the study");
        string version = typeof(Study).Assembly.GetName().Version?.ToString(3) ?? "";
        return new("repeat", "Repeating the study")
        {
            Paragraphs =
            [
                $"LayoutFarm {version} ran this study with seed {study.Seed.ToString(CultureInfo.InvariantCulture)}. "
                + (study.Paired ? "A replicate has the same seed in every cell. " : "Every run has a seed of its own. ")
                + "To repeat it, give repeat/study.yaml to layoutfarm run."
                + (results.Cells.Any(cell => cell.Recipe.Method is GivenLayout) ? ""
                    : " To repeat one run, give layoutfarm solve its cell's method, settings and budget, and its seed from "
                    + "runs.csv.")
                + (results.Cells is [{ Recipe.Objectives: [_, ..] names }, ..] ? $" Add --front {string.Join(',', names)}." : "")
                + (study.HasPrograms ? " For a program, add --study repeat/study.yaml --allow-programs." : ""),
                .. results.Cells.Select(cell => cell.Problem).Where(problem => problem.Source is not null)
                    .Select(problem => $"Source of {problem.Name}: {problem.Source}").Distinct(),
            ],
            Listing = study.Text,
            Tables = study.Schedule is FixedSchedule ? [recipes] : [rounds, recipes],
        };
    }

    // A program's defaults are the study's, and not LayoutFarm's, so they are part of its recipe.
    private static IEnumerable<KeyValuePair<string, string>> Settings(Recipe recipe) => recipe.Program?.Settings
        .Select(setting => KeyValuePair.Create(setting.Name, recipe.Settings.TextOf(setting)))
        ?? recipe.DecidingSettings;
}
