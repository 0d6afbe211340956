using System.Text.Json;
using System.Text.Json.Nodes;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>Made-up problems of any size.</summary>
internal static class Plants
{
    /// <summary>Each department has flows to so many of the next ones.</summary>
    public static JsonObject Chain(int departments, int neighbours = 2, bool equal = false, bool uncertain = false)
    {
        int[] ids = [.. Enumerable.Range(0, departments)];
        double side = Math.Ceiling(Math.Sqrt(ids.Sum(Area) * (equal ? 1 : 1.2)));
        return JsonSerializer.SerializeToNode(new
        {
            site = new { width = side, height = side },
            departments = ids.Select(id => new { id = $"d{id}", area = Area(id) }),
            flows = ids.SelectMany(
                from => ids.Skip(from + 1).Take(neighbours),
                (from, to) => new { from = $"d{from}", to = $"d{to}", amount = Amount(1 + (from * 31 + to * 17) % 97) }),
        }).AsObject();

        int Area(int id) => equal ? 1 : 10 + id * 7 % 23;

        object Amount(int mean) => uncertain ? new { distribution = "normal", mean, sd = mean / 4.0 } : mean;
    }

    /// <summary>Adds small columns in a lattice.</summary>
    public static JsonObject WithObstacles(this JsonObject plant, int count)
    {
        int across = (int)Math.Ceiling(Math.Sqrt(count));
        double step = (double)plant["site"]["width"] / across;
        plant["site"]["obstacles"] = JsonSerializer.SerializeToNode(Enumerable.Range(0, count)
            .Select(at => new { x = at % across * step, y = at / across * step, width = 0.1, height = 0.1 }));
        return plant;
    }

    /// <summary>Turns it into a plan in which a part of the flows is missing in each period.</summary>
    public static JsonObject WithPeriods(this JsonObject plant, int count)
    {
        JsonArray flows = plant["flows"].AsArray();
        plant.Remove("flows");
        plant["periods"] = JsonSerializer.SerializeToNode(Enumerable.Range(0, count)
            .Select(period => new { flows = flows.Where((_, flow) => flow % 7 != period % 7) }));
        return plant;
    }
}
