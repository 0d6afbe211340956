using System.Text;
using System.Text.Unicode;
using LayoutFarm.Cancellation;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Programs;

/// <summary>
/// What an outside program printed: a layout file on each line. The last within its budget is its result, and all up to that
/// make its trace. Where a front is asked for, all of them compete for it, and a line may hold a whole one.
/// The evaluator scores each, and nothing that the program says of its cost counts.
/// </summary>
/// <param name="Last">That layout, with the evaluations reported by then; null if there is none.</param>
/// <param name="Spent">What the search spent within its budget; 0 if the lines do not show it.</param>
/// <param name="Overran">Whether the budget ended its run: a line reported more evaluations, or reached the target.</param>
internal sealed record ProgramOutput(IslandOutcome? Last, long Spent, bool Overran)
{
    private const int MostResponses = 100;

    // A count so near the budget says enough, whether or not the search went on. A whole generation may not fit into the rest.
    private const double NearlyAll = 0.95;

    /// <param name="run">What it was asked for.</param>
    /// <param name="output">Its standard output.</param>
    /// <param name="interrupted">Whether that may end in the middle of a line.</param>
    /// <exception cref="InputException">A line is no layout of the problem.</exception>
    public static ProgramOutput Read(RunSpec run, ReadOnlySpan<byte> output, bool interrupted)
    {
        Problem problem = run.Recipe.Problem.Problem;
        bool held = run.Recipe.Program!.IsHeldToBudget;
        long limit = (held ? run.Recipe.Budget.EvaluationLimit : null) ?? long.MaxValue;
        var trace = new IslandTrace(run.Task.TracePoints);
        IslandOutcome? last = null;
        List<Layout> printed = [];
        double? lastCost = null;
        bool closes = true;
        int number = 0;
        output = output.StartsWith(Encoding.UTF8.Preamble) ? output[Encoding.UTF8.Preamble.Length..] : output;
        output = interrupted ? WholeLines(output) : output;
        foreach (Range line in output.Split((byte)'\n'))
        {
            Interruption.Check();
            number++;
            if (output[line].Trim(" \t\r"u8).IsEmpty)
            {
                continue;
            }

            string place = FormattableString.Invariant($"line {number} of its output");
            DocumentNode root = Parse(place, output[line]);
            long count = root.Optional("evaluations")?.Whole(0, 1L << 53) ?? 0;
            if (count > limit)
            {
                return new(Traced(), limit, Overran: true);
            }

            if (run.Recipe.Objectives is not [] && root.Optional("front") is { } front)
            {
                printed.AddRange(front.Items().Select(member => LayoutFile.Read(place, member, problem)));
                last = printed is [] ? null : new(0, 0, printed[^1], [], Math.Max(last?.Evaluations ?? 0, count), []);
                closes = count > 0;
                continue;
            }

            Layout layout = LayoutFile.Read(place, root, problem);
            Evaluation score = Evaluator.Evaluate(problem, layout);
            long spent = Math.Max(last?.Evaluations ?? 0, count);
            last = new(0, score.Feasible ? score.TotalCost : double.PositiveInfinity, layout, Responses(root), spent, []);
            printed.AddRange(run.Recipe.Objectives is [] ? [] : [layout]);
            trace.Improve(spent, last.Objective);
            if (Budget.Reaches(last.Objective, run.Recipe.Budget.Target))
            {
                return new(Traced(), spent, Overran: true);
            }

            // An improvement says when it was found, and not when the search ended. A lone or repeated result does.
            closes = count > 0 && (lastCost ?? score.TotalCost) == score.TotalCost;
            lastCost = score.TotalCost;
        }

        long reported = last?.Evaluations ?? 0;
        return new(Traced(), !held || closes || reported >= NearlyAll * limit ? reported : 0, Overran: false);

        IslandOutcome? Traced() => last is null ? null : last with { Trace = trace.Points, Finds = printed };
    }

    /// <summary>A last line may lack nothing but its line break.</summary>
    private static ReadOnlySpan<byte> WholeLines(ReadOnlySpan<byte> output)
    {
        int start = output.LastIndexOf((byte)'\n') + 1;
        try
        {
            Parse("its last line", output[start..]);
            return output;
        }
        catch (InputException)
        {
            return output[..start];
        }
    }

    private static DocumentNode Parse(string place, ReadOnlySpan<byte> line)
    {
        if (line.Trim(" \t\r"u8) is not [(byte)'{', .., (byte)'}'])
        {
            string start = Encoding.UTF8.GetString(line[..Math.Min(line.Length, 60)]).Trim();
            throw new InputException(
                place, $"\"{start}\" is not a layout. Print each layout as JSON on one line, and all else to standard error.");
        }

        return Utf8.IsValid(line)
            ? Document.Parse(place, line.ToArray())
            : throw new InputException(place, "the text is not UTF-8. Print UTF-8, or JSON with \\u escapes.");
    }

    private static Response[] Responses(DocumentNode root)
    {
        (DocumentNode Key, DocumentNode Value)[] given = [.. root.Optional("responses")?.Entries() ?? []];
        if (given.Length > MostResponses)
        {
            throw root.Required("responses").Error($"the limit is {MostResponses} responses.");
        }

        return [.. given.Where(entry => !IsOurs(entry.Key.Text())).Select(entry =>
            DeclaredSetting.NameFault(entry.Key.Text()) is { } fault
                ? throw entry.Key.Error($"a response cannot be called \"{entry.Key.Text()}\": {fault}.")
            : entry.Value.Number() is var value && Math.Abs(value) <= 1e60 ? new Response(entry.Key.Text(), value)
            : throw entry.Value.Error("a response must be a number no larger than 1e60."))];

        static bool IsOurs(string name) => ResponseNames.Find(name) is not null;
    }
}
