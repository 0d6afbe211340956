namespace LayoutFarm.Search.Fronts.Floors;
internal static class K { public static double Of(string n, double v) => Environment.GetEnvironmentVariable("K_" + n) is { } s ? double.Parse(s) : v; }
