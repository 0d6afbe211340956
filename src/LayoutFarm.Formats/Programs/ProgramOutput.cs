using System.Text;
using System.Text.Unicode;
using LayoutFarm.Cancellation;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Programs;

/// <summary>
/// Reads what an outside program prints: a layout file on each line. The last is its result, and all make its trace. The
/// evaluator scores each, and nothing that the program says of its cost counts.
/// </summary>
internal static class ProgramOutput
{
    private const int MostResponses = 100;

    /// <exception cref="InputException">A line is no layout of the problem, or there is none.</exception>
    public static IslandOutcome Read(RunSpec run, ReadOnlySpan<byte> output)
    {
        Problem problem = run.Recipe.Problem.Problem;
        var trace = new IslandTrace(run.Task.TracePoints);
        IslandOutcome? last = null;
        int number = 0;
        output = output.StartsWith(Encoding.UTF8.Preamble) ? output[Encoding.UTF8.Preamble.Length..] : output;
        foreach (Range line in output.Split((byte)'\n'))
        {
            Interruption.Check();
            number++;
            if (!output[line].Trim(" \t\r"u8).IsEmpty)
            {
                last = ReadLine(number, output[line], problem, last?.Evaluations ?? 0);
                trace.Improve(last.Evaluations, last.Objective);
            }
        }

        return last is null ? throw new InputException("it printed no layout.") : last with { Trace = trace.Points };
    }

    private static IslandOutcome ReadLine(int number, ReadOnlySpan<byte> line, Problem problem, long spentBefore)
    {
        string place = FormattableString.Invariant($"line {number} of its output");
        if (line.Trim(" \t\r"u8) is not [(byte)'{', .., (byte)'}'])
        {
            string start = Encoding.UTF8.GetString(line[..Math.Min(line.Length, 60)]).Trim();
            throw new InputException(
                place, $"\"{start}\" is not a layout. Print each layout as JSON on one line, and all else to standard error.");
        }

        if (!Utf8.IsValid(line))
        {
            throw new InputException(place, "the text is not UTF-8. Print UTF-8, or JSON with \\u escapes.");
        }

        DocumentNode root = Document.Parse(place, line.ToArray());
        Layout layout = LayoutFile.Read(place, root, problem);
        Evaluation score = Evaluator.Evaluate(problem, layout);
        long spent = Math.Max(spentBefore, root.Optional("evaluations")?.Whole(0, 1L << 53) ?? 0);
        return new(0, score.Feasible ? score.TotalCost : double.PositiveInfinity, layout, Responses(root), spent, []);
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
