using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Imports a plan beside the tables of a small workshop.</summary>
internal sealed class PlanReader
{
    public static readonly string Hall = Dxf.Box("WALLS", 0, 0, 30, 20);

    public Planner Planner { get; } = new() { Options = new() { MaxAspectRatio = 3 } };

    public string Tables { get; set; } =
        "Department,Area [m2] / Saw,40 / Weld,48 / Pack,16 /  / From,To,Amount / Saw,Weld,5 / Weld,Pack,2";

    /// <summary>What no obstacle covers.</summary>
    public static double Floor(Site site) => (site with { Aisles = [] }).FreeArea();

    public Problem Import(string entities, string blocks = "") => Import(Dxf.Saved(entities, blocks));

    public Problem Import(byte[] plan) => Planner.Import(("a.csv", Planner.Bytes(Tables)), ("hall.dxf", plan));

    /// <summary>Imports a plan that is refused, once more with the point on its floor that the message suggests.</summary>
    public Problem ImportAsAdvised(string entities, string question)
    {
        string message = Assert.Throws<InputException>(() => Import(entities)).Message;
        Assert.Contains(question, message);
        string point = Regex.Match(message, "--floor-at \"?([-0-9.]+,[-0-9.]*[0-9])").Groups[1].Value;
        Planner.Options = Planner.Options with { FloorAt = FlagText.Point(point, "--floor-at") };
        return Import(entities);
    }
}
