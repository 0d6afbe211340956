using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Formats.Results;

/// <summary>Asks before rows are taken for repeats of one another, where a column without a role may tell them apart.</summary>
/// <param name="table">The table.</param>
/// <param name="roles">What its columns are.</param>
/// <param name="cells">Its rows by their levels and their problem.</param>
internal sealed class RepeatedRows(SheetTable table, ColumnRoles roles, Partition cells)
{
    // Groups whose values differ by this factor are not runs on one problem.
    private const double OtherSize = 1.5;

    // The F ratio above which groups differ by more than the scatter of their runs.
    private const double BeyondScatter = 10;

    private const string Repeats = "--repeats if such rows are repeats of one run, to be averaged";

    public void Require(RunOutcome[][] outcomes)
    {
        (SheetCell Heading, Partition Labels)[] spare = [.. roles.Spare.Select(heading => (heading, LabelsOf(heading)))];
        ILookup<bool, (SheetCell Heading, Partition Labels)> numbering =
            spare.ToLookup(column => ResultWords.NamesReplicates(column.Heading.Text));
        Partition pooled = cells;
        if (roles.Block is { } block)
        {
            // Within a block such as a site, seeds number the repeats. Within a seed, nothing should.
            Partition units = cells.Cross(LabelsOf(block));
            bool ofSeeds = ResultWords.NamesReplicates(block.Text);
            Partition runs = ofSeeds ? units : numbering[true].Aggregate(units, (finer, column) => finer.Cross(column.Labels));
            RequireSingle(runs, block, spare);
            pooled = ofSeeds ? cells : units;
        }

        foreach ((SheetCell heading, Partition labels) in numbering[false].Where(column => Splits(column.Labels, pooled)))
        {
            if (NamesProblems(heading))
            {
                throw Question(heading, "seems to name the problems");
            }

            double least = LeastFactor(heading, labels, pooled);
            if (outcomes.Any(column => SizeApart(column, labels, pooled) >= least))
            {
                throw Question(heading, "splits the runs into groups whose values differ in size");
            }
        }
    }

    private static bool NamesProblems(SheetCell heading) =>
        ResultWords.NamesProblems(heading.Text) || ResultWords.NamesDatasets(heading.Text);

    // A measurement or a time of day differs in nearly every row, and groups nothing.
    private static bool Splits(Partition labels, Partition pooled) => pooled.Cross(labels).Count > pooled.Count
        && 2 * labels.Members.Count(members => members.Length == 1) <= labels.Classes.Length;

    private Partition LabelsOf(SheetCell heading) => Partition.Of(table.Below(heading).Select(cell => Label.Key(cell.Text)));

    private void RequireSingle(Partition runs, SheetCell block, (SheetCell Heading, Partition Labels)[] spare)
    {
        if (runs.Members.FirstOrDefault(members => members.Length > 1) is not [int first, int second, ..])
        {
            return;
        }

        SheetCell[] telling = [.. spare.Where(column => Splits(column.Labels, runs))
            .OrderByDescending(column => (NamesProblems(column.Heading), runs.Cross(column.Labels).Count, -column.Labels.Count))
            .Select(column => column.Heading)];
        throw telling is [var heading, ..]
            ? Question(heading, $"tells apart rows that have the same levels and the same {block.Text}")
            : block.InRow(table.Rows[second]).Error(
                $"this row has the same levels and the same {block.Text} as the one at "
                + $"{table.Sheet.Address(table.Rows[first], block.Column)}. If it is a copy, delete it. Or add {Repeats}.");
    }

    // By how much the groups of a column must differ to be asked about.
    private double LeastFactor(SheetCell heading, Partition labels, Partition pooled)
    {
        Partition both = pooled.Cross(labels);
        if (both.Count == (long)pooled.Count * labels.Count && both.Members.DistinctBy(rows => rows.Length).Count() == 1)
        {
            return OtherSize;
        }

        // Another result of the same runs, or a tick for the best of them, follows the response without causing it.
        SheetCell[] texts = [.. labels.Members.Select(rows => heading.InRow(table.Rows[rows[0]]))];
        if (ResultWords.GoalOf(heading.Text) is not null || texts.All(cell => StatusWords.Truth(cell) is not null))
        {
            return double.PositiveInfinity;
        }

        // A level that ran more often in an easy group gains from any difference between the groups.
        return texts.Any(cell => cell.IsNumber || cell.IsBlank) ? OtherSize : 1;
    }

    // The factor between the groups with the largest and the smallest values; null if scatter explains it.
    private static double? SizeApart(RunOutcome[] column, Partition labels, Partition pooled)
    {
        int[] rows = [.. Enumerable.Range(0, column.Length).Where(row => column[row].Value is not null)];
        double[] sizes = [.. rows.Select(row => Math.Abs(column[row].Value!.Value))];
        double least = sizes.Where(size => size > 0).DefaultIfEmpty(1).Min();
        var levels = Partition.Of(rows.Select(row => pooled.Classes[row]));
        var groups = Partition.Of(rows.Select(row => labels.Classes[row]));
        double[] withinLevels = levels.Centre([.. sizes.Select(size => Math.Log(Math.Max(size, least)))]);
        double[] withinGroups = groups.Centre(withinLevels);
        double[] means = [.. withinLevels.Zip(withinGroups, (all, rest) => all - rest)];
        double freedom = Math.Max(1, rows.Length - groups.Count - levels.Count + 1);
        double scatter = withinGroups.Sum(rest => rest * rest) / freedom;
        return groups.Count > 1 && means.Sum(mean => mean * mean) / (groups.Count - 1) > BeyondScatter * scatter
            ? Math.Exp(means.Max() - means.Min())
            : null;
    }

    private InputException Question(SheetCell heading, string cause)
    {
        SheetCell[] problem = roles.Problem is { } known ? [.. roles.Factors[known], heading] : [heading];
        return heading.Error($"the column {heading.Quoted} {cause}, but has no role. Add {Flags.Naming("--problem", problem)} "
            + $"if it tells problems apart, {Flags.Naming("--factor", heading)} if it was varied, or {Repeats}.");
    }
}
