namespace LayoutFarm.Statistics.Models;

/// <summary>
/// The normal equations of indicator columns that are centred within classes. They are always singular, and their rank
/// gives the degrees of freedom, so the Cholesky factorisation here skips dependent columns where MathNet's would throw.
/// </summary>
internal sealed class NormalEquations(int size)
{
    private const double Dependent = 1e-9;

    private readonly double[][] _lower = [.. Enumerable.Range(1, size).Select(length => new double[length])];
    private readonly double[] _totals = new double[size];
    private readonly int[] _counts = new int[size];

    /// <param name="members">The observations of one class.</param>
    /// <param name="columns">For each term, every observation's column. A later term has higher columns.</param>
    /// <param name="centred">The values, less their class means.</param>
    public void AddClass(int[] members, List<int[]> columns, double[] centred)
    {
        var touched = new List<int>();
        foreach (int i in members)
        {
            for (int term = 0; term < columns.Count; term++)
            {
                int column = columns[term][i];
                _totals[column] += centred[i];
                if (_counts[column]++ == 0)
                {
                    touched.Add(column);
                }

                for (int other = 0; other <= term; other++)
                {
                    _lower[column][columns[other][i]]++;
                }
            }
        }

        touched.Sort();
        for (int row = 0; row < touched.Count; row++)
        {
            for (int other = 0; other <= row; other++)
            {
                _lower[touched[row]][touched[other]] -= (double)_counts[touched[row]] * _counts[touched[other]] / members.Length;
            }
        }

        foreach (int column in touched)
        {
            _counts[column] = 0;
        }
    }

    /// <summary>One of the solutions, in which dependent columns are zero. It uses up the equations.</summary>
    public (double[] Effects, int Rank) Solve()
    {
        for (int i = 0; i < size; i++)
        {
            double[] row = _lower[i];
            for (int j = 0; j < i; j++)
            {
                row[j] = OverPivot(row[j] - Dot(row, _lower[j], j), j);
            }

            double pivot = row[i] - Dot(row, row, i);
            row[i] = pivot > Dependent * Math.Max(1, row[i]) ? Math.Sqrt(pivot) : 0;
            _totals[i] = OverPivot(_totals[i] - Dot(row, _totals, i), i);
        }

        for (int i = size - 1; i >= 0; i--)
        {
            _totals[i] = OverPivot(_totals[i], i);
            for (int j = 0; j < i; j++)
            {
                _totals[j] -= _lower[i][j] * _totals[i];
            }
        }

        return (_totals, _lower.Count(row => row[^1] > 0));
    }

    private static double Dot(double[] a, double[] b, int length)
    {
        double sum = 0;
        for (int i = 0; i < length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private double OverPivot(double value, int column) => _lower[column][column] > 0 ? value / _lower[column][column] : 0;
}
