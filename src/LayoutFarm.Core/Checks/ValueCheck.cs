using LayoutFarm.Errors;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Checks;

/// <summary>The rules for single values. Each gives the fault under the value's key, or null.</summary>
internal static class ValueCheck
{
    public static ProblemFault? Size(string key, double value) =>
        value <= 0 ? new(key, $"must be more than 0, not {Figure.Exact(value)}.")
        : AtLeast(1 / Limits.Magnitude, key, value);

    public static ProblemFault? Finite(string key, double value) => AtLeast(-Limits.Magnitude, key, value);

    public static ProblemFault? AtLeast(double least, string key, double value) =>
        !double.IsFinite(value) ? new(key, "must be a finite number.")
        : value < least ? new(key, $"must be at least {Figure.Exact(least)}, not {Figure.Exact(value)}.")
        : value > Limits.Magnitude ? new(key, $"must be at most {Figure.Exact(Limits.Magnitude)}. Use larger units.")
        : null;

    public static ProblemFault? Amount(string key, Quantity quantity) => quantity switch
    {
        UniformQuantity(var min, var max) => (AtLeast(0, "min", min) ?? AtLeast(min, "max", max))?.Under(key),
        TriangularQuantity(var min, var mode, var max) =>
            (AtLeast(0, "min", min) ?? AtLeast(min, "mode", mode) ?? AtLeast(mode, "max", max))?.Under(key),
        NormalQuantity(var mean, var sd) => (AtLeast(0, "mean", mean) ?? AtLeast(0, "sd", sd))?.Under(key),
        LognormalQuantity(var mean, var sd) => (Size("mean", mean) ?? AtLeast(0, "sd", sd))?.Under(key),
        _ => AtLeast(0, key, quantity.Mean),
    };

    public static ProblemFault? Box(Rectangle box) =>
        Finite("x", box.X) ?? Finite("y", box.Y) ?? Size("width", box.Width) ?? Size("height", box.Height);

    public static ProblemFault? Doors(IReadOnlyList<Door> doors) => AtMost(Limits.Doors, "doors", doors.Count)
        ?? First("doors", doors, door => Finite("x", door.X) ?? Finite("y", door.Y));

    public static ProblemFault? AtMost(int most, string key, int count) =>
        count > most ? new(key, $"the limit is {Figure.Whole(most)}, and there are {Figure.Whole(count)}.") : null;

    /// <summary>Checks that an id is not blank and not among those <paramref name="seen"/>, which it joins.</summary>
    public static ProblemFault? NewId(string id, HashSet<string> seen, string kind) =>
        string.IsNullOrWhiteSpace(id) ? new("id", "the id is empty.")
        : !seen.Add(id) ? new("id", $"\"{id}\" is the id of an earlier {kind} too.")
        : null;

    /// <summary>The fault of the first item that has one.</summary>
    public static ProblemFault? First<T>(string key, IReadOnlyList<T> items, Func<T, ProblemFault?> check)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (check(items[i]) is { } fault)
            {
                return fault.Under($"{key}[{i}]");
            }
        }

        return null;
    }
}
