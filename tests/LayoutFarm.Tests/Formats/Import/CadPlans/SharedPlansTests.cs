namespace LayoutFarm.Tests.Formats.Import.CadPlans;

/// <summary>The reference inputs in <c>shared/cases/plans</c>, each with the result that their README gives.</summary>
public sealed class SharedPlansTests
{
    [Theory]
    [InlineData("doors-become-obstacles/hall", 600 - 0.17 - 18, "Wall Wall Door")]
    [InlineData("wall-with-one-gate/hall", 600 - 12, "Gate")]
    [InlineData("slanted-wall/hall", 600 - 8.0 / 3, "")]
    [InlineData("dock-label-beside/hall", 600, "Goods in 0.5 x 1")]
    [InlineData("docks-shown-as-new/hall", 600, "Goods in 5 x 8 Saw Weld Pack Goods in")]
    [InlineData("dxf-closed-wide-polyline/plan", 2400 - 120 * 3, "")]
    [InlineData("dxf-closed-wide-polyline/wall", 2400 - 120 * 0.3, "")]
    [InlineData("dxf-closed-wide-polyline/donut", 2400, "0.8 x 0.8")]
    [InlineData("dxf-hatch-islands/plan", 2400 - 600 + 29.4 * 19.4, "")]
    [InlineData("dxf-hatch-islands/aisle", 2400 - 240, "MAIN AISLE")]
    [InlineData("dxf-hatch-islands/textbox", 2400, "")]
    [InlineData("dxf-invisible-entities/named", 2400, "Press 12 x 10")]
    [InlineData("dxf-frozen-layers/plan", 2400, "0.5 x 0.5")]
    [InlineData("dxf-frozen-layers/block", 2400, "Press 10 x 10")]
    [InlineData("dxf-upright-entities/panel", 2400 - 0.0801, "")]
    [InlineData("dxf-upright-entities/plan", 2400, "Press 25 x 4")]
    [InlineData("dxf-xclip/plan", 2400, "0.5 x 0.5 0.5 x 0.5")]
    [InlineData("dxf-text-codes/dos850", 2300, "Büro")]
    [InlineData("dxf-text-codes/mif", 2300, "階段")]
    [InlineData("dxf-text-codes/gbk", 2300, "一楼")]
    public void The_floor_and_what_stands_on_it_are_right(string name, double free, string things)
    {
        string plan = Repository.Shared($"cases/plans/{name}.dxf");
        string[] files = [.. Directory.GetFiles(Path.GetDirectoryName(plan), "*.csv").Order(), plan];
        var planner = new Planner { Options = new() { MaxAspectRatio = 3 } };
        Problem problem = planner.Import([.. files.Select(file => (file, File.ReadAllBytes(file)))]);
        Assert.Equal(free, problem.Site.FreeArea(), 1e-5);
        Assert.Equal(things, string.Join(' ', problem.Site.Names.Values.Concat(problem.Site.Columns.Select(Size))
            .Concat(problem.Departments.Where(one => one.Fixed is not null).Select(one => $"{one.Id} {Size(one.Fixed.Value)}"))
            .Concat(problem.Current.Select(placed => placed.Id))));

        static string Size(Rectangle box) => $"{box.Width} x {box.Height}";
    }
}
