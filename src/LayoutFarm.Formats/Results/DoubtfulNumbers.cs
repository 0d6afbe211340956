using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>Finds responses that read as numbers, but that the other responses call into doubt.</summary>
internal static class DoubtfulNumbers
{
    // Beside results below this, a zero is likelier a perfect result than a missing one.
    private const double FarFromZero = 100;

    /// <summary>A 0 or a -1 that may have been written for want of a result, and would beat every real one.</summary>
    public static SheetCell? Placeholder(RunOutcome[] valued)
    {
        double? lowest = valued.Min(outcome => outcome.Value);
        if (lowest is not (0 or -1 or -99 or -999 or -9999))
        {
            return null;
        }

        RunOutcome[] marks = [.. valued.Where(outcome => outcome.Value == lowest)];
        double? next = valued.Where(outcome => outcome.Value > lowest).Min(outcome => outcome.Value);
        return next >= FarFromZero || (next > 0 && (lowest < 0 || marks.All(mark => mark.TimedOut))) ? marks[0].Cell : null;
    }

    /// <summary>
    /// Where only custom says what 1,200 means, the numbers without a comma must bear it out. If there are none, the other
    /// reading scales every result alike.
    /// </summary>
    public static void RequireMark(RunOutcome[] valued)
    {
        if (!valued.Any(outcome => outcome.Cell.Value is string text && text.Contains(',')))
        {
            return;
        }

        (RunOutcome Run, double? Point, double? Comma)[] readings = [.. valued.Where(outcome => outcome.Value != 0).Select(run =>
            run.Cell.Value is string text
                ? (run, NumberText.Parse(text, DecimalMark.Point), NumberText.Parse(text, DecimalMark.Comma))
                : (run, run.Value, run.Value))];
        (RunOutcome Run, double? Point, double? Comma)[] twofold = [.. readings.Where(one => one.Point != one.Comma)];
        if (twofold is [] || twofold.Length == readings.Length || twofold.Any(one => one.Point is null || one.Comma is null))
        {
            return;
        }

        double plain = Size(readings.Where(one => one.Point == one.Comma).Select(one => one.Point));
        double taken = Size(twofold.Select(one => one.Run.Value));
        double other = Size(twofold.Select(one => one.Run.Value == one.Point ? one.Comma : one.Point));
        if (Math.Abs(taken - plain) >= Math.Abs(other - plain))
        {
            (RunOutcome first, double? point, double? comma) = twofold[0];
            throw first.Cell.Error($"{first.Cell.Quoted} could be {Figure.Exact(point!.Value)} or {Figure.Exact(comma!.Value)}. "
                + "Add --decimal point for the first, or --decimal comma for the second.");
        }
    }

    private static double Size(IEnumerable<double?> values) =>
        new Summary(values.Select(value => Math.Log(Math.Abs(value!.Value)))).Median;
}
