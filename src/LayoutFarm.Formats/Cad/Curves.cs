using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>Arcs and splines as points.</summary>
internal static class Curves
{
    // The chords of a full turn. With these, a chord strays from its arc by 3 mm at a radius of 10 m.
    private const int Chords = 128;

    private const int ChordsPerKnot = 12;
    private const int HighestDegree = 11;

    // In radians: angles that are nearer are one.
    private const double Noise = 1e-9;

    /// <summary>An arc of the unit circle, anticlockwise between two angles in radians.</summary>
    public static Point[] Arc(Affine frame, double start, double end)
    {
        double sweep = Turned(end - start) is > Noise and var part ? part : Math.Tau;
        int count = Math.Max(4, (int)Math.Ceiling(sweep / Math.Tau * Chords - Noise));
        double[] even = [.. Enumerable.Range(0, count + 1).Select(i => sweep * i / count)];
        double[] extremes = [Math.Atan2(frame.V.X, frame.U.X), Math.Atan2(frame.V.Y, frame.U.Y)];
        IEnumerable<double> between = extremes.Concat(extremes.Select(angle => angle + Math.PI))
            .Select(angle => Turned(angle - start))
            .Where(angle => angle < sweep && !even.Any(other => Math.Abs(other - angle) < Noise));
        return [.. even.Union(between).Order().Select(angle => frame.Map(new(Math.Cos(start + angle), Math.Sin(start + angle))))];

        static double Turned(double angle) => angle - Math.Tau * Math.Floor(angle / Math.Tau);
    }

    /// <summary>A bulge is the tangent of a quarter of the arc's angle, and negative where it runs clockwise.</summary>
    public static Point[] Bulged(Point from, Point to, double bulge)
    {
        if (Math.Abs(bulge) < Noise || from == to)
        {
            return [from, to];
        }

        double offset = (1 / bulge - bulge) / 4;
        var centre = new Point((from.X + to.X) / 2 - (to.Y - from.Y) * offset, (from.Y + to.Y) / 2 + (to.X - from.X) * offset);
        var radius = new Point(from.X - centre.X, from.Y - centre.Y);
        var across = new Point(-radius.Y * Math.Sign(bulge), radius.X * Math.Sign(bulge));
        return [from, .. Arc(new(centre, radius, across), 0, 4 * Math.Atan(Math.Abs(bulge)))[1..^1], to];
    }

    /// <summary>A rational B-spline, by de Boor's algorithm. With knots that do not suit them, its control points.</summary>
    public static Point[] Spline(Point[] controls, double[] knots, double[] weights)
    {
        int degree = knots.Length - controls.Length - 1;
        if (degree is < 2 or > HighestDegree || degree >= controls.Length || weights.Any(weight => weight <= 0)
            || knots.Zip(knots.Skip(1)).Any(pair => pair.First > pair.Second))
        {
            return controls;
        }

        int[] spans = [.. Enumerable.Range(degree, controls.Length - degree).Where(k => knots[k] < knots[k + 1])];
        return [.. spans.SelectMany(k => Enumerable.Range(0, ChordsPerKnot + (k == spans[^1] ? 1 : 0))
            .Select(i => At(k, double.Lerp(knots[k], knots[k + 1], (double)i / ChordsPerKnot))))];

        Point At(int span, double t)
        {
            (double X, double Y, double W)[] near = [.. from i in Enumerable.Range(span - degree, degree + 1)
                let weight = weights.Length == controls.Length ? weights[i] : 1
                select (controls[i].X * weight, controls[i].Y * weight, weight)];
            for (int round = 1; round <= degree; round++)
            {
                for (int j = degree; j >= round; j--)
                {
                    double low = knots[span - degree + j];
                    double share = (t - low) / (knots[span + 1 + j - round] - low);
                    near[j] = (double.Lerp(near[j - 1].X, near[j].X, share), double.Lerp(near[j - 1].Y, near[j].Y, share),
                        double.Lerp(near[j - 1].W, near[j].W, share));
                }
            }

            return new(near[degree].X / near[degree].W, near[degree].Y / near[degree].W);
        }
    }
}
