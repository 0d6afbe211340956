namespace LayoutFarm.Tests.Core.Simulation;

/// <summary>Unit squares named by letters, in one row, so that every distance can be read off a word.</summary>
internal static class RowPlant
{
    public static Problem Of(string letters) => new()
    {
        Site = new Site(letters.Length, 1),
        Departments = [.. letters.Select(letter => new Department($"{letter}", 1) { MaxAspectRatio = 1 })],
    };

    public static RectangleLayout Layout(string order) =>
        new(order.Select((letter, x) => new Placement($"{letter}", x, 0, 1, 1)));

    public static Problem WithMoveCosts(this Problem problem, params Quantity[] costs) => problem with
    {
        Departments = [.. problem.Departments.Zip(costs, (department, cost) => department with { MoveCost = cost })],
    };
}
