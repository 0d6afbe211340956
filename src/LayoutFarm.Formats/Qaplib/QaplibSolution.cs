using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Qaplib;

/// <summary>A QAPLIB <c>.sln</c> file: the size, the cost, and then a permutation.</summary>
internal static class QaplibSolution
{
    public static bool Claims(string name) => Path.GetExtension(name).Equals(".sln", StringComparison.OrdinalIgnoreCase);

    /// <summary>Some files count from 0, and some list the inverse permutation, which the stated cost gives away.</summary>
    public static AssignmentLayout Parse(string name, byte[] bytes, Problem problem)
    {
        List<(double Value, int Line)> numbers = NumberStream.Read(name, bytes, 2 + Limits.Departments);
        int n = problem.Departments.Count;
        if (numbers[0].Value != n || numbers.Count != n + 2)
        {
            throw NumberStream.Error(name, numbers[0].Line, $"a solution of this problem is its size, {n}, a cost and "
                + $"{Figure.Count(n, "location")}; this file has the size {Figure.Exact(numbers[0].Value)} "
                + $"and {Figure.Count(numbers.Count, "number")}.");
        }

        List<(double Value, int Line)> listed = numbers[2..];
        int first = listed.Select(number => number.Value).Order().Index().All(entry => entry.Item == entry.Index) ? 0 : 1;
        var layout = new AssignmentLayout(listed.Select(number =>
            double.IsInteger(number.Value) && number.Value >= first && number.Value <= n
                ? (int)number.Value + 1 - first
                : throw NumberStream.Error(name, number.Line, $"the locations are 1 to {n}, not {Figure.Exact(number.Value)}.")));
        if (layout.Mismatch(problem) is { } fault)
        {
            throw new InputException(name, fault.Cause);
        }

        var inverse = new AssignmentLayout(Enumerable.Range(1, n).OrderBy(department => layout.Locations[department - 1]));
        Evaluation asListed = Evaluator.Evaluate(problem, layout);
        double stated = numbers[1].Value;
        return asListed.Feasible && asListed.Cost != stated && Evaluator.Evaluate(problem, inverse).Cost == stated
            ? inverse
            : layout;
    }
}
