using System.Numerics;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// A <see cref="QuadraticCost"/> laid out for vector updates. With department i at location k, what concerns i is
/// <c>Alone[i, k]</c> plus, for each term and each other department j, <c>Weights[j, i] Distances[p(j), k]</c>.
/// </summary>
internal sealed class CostTerms<T>
    where T : unmanaged, INumber<T>
{
    public CostTerms(QuadraticCost cost)
    {
        Exact = cost;
        Size = cost.Size;
        Stride = VectorRows.Padded<T>(cost.Size);
        Alone = Table((i, k) => cost.Products.Sum(product => product.Weights[i, i] * product.Distances[k, k]));
        Terms = [.. cost.Products.SelectMany(product => Split(product.Weights, product.Distances))];
    }

    public QuadraticCost Exact { get; }

    public int Size { get; }

    /// <summary>The distance from one row of a table to the next.</summary>
    public int Stride { get; }

    public T[] Alone { get; }

    /// <summary>Their diagonals are zero.</summary>
    public (T[] Weights, T[] Distances)[] Terms { get; }

    /// <summary>Whether the department costs nothing anywhere, as those that stand for empty locations do.</summary>
    public bool IsIdle(int department) => !Alone.AsSpan(department * Stride, Size).ContainsAnyExcept(T.Zero)
        && Array.TrueForAll(Terms, term => !term.Weights.AsSpan(department * Stride, Size).ContainsAnyExcept(T.Zero));

    // The two directions need a term each, unless one of the matrices is symmetric.
    private (T[], T[])[] Split(double[,] a, double[,] b) =>
        IsSymmetric(b) ? [(OffDiagonal((i, j) => a[i, j] + a[j, i]), OffDiagonal((k, l) => b[k, l]))]
        : IsSymmetric(a) ? [(OffDiagonal((i, j) => a[i, j]), OffDiagonal((k, l) => b[k, l] + b[l, k]))]
        : [(OffDiagonal((i, j) => a[i, j]), OffDiagonal((k, l) => b[k, l])),
            (OffDiagonal((i, j) => a[j, i]), OffDiagonal((k, l) => b[l, k]))];

    private bool IsSymmetric(double[,] matrix) =>
        Enumerable.Range(0, Size).All(i => Enumerable.Range(0, i).All(j => matrix[i, j] == matrix[j, i]));

    private T[] OffDiagonal(Func<int, int, double> entry) => Table((i, j) => i == j ? 0 : entry(i, j));

    private T[] Table(Func<int, int, double> entry) => [.. Enumerable.Range(0, Size * Stride)
        .Select(at => at % Stride < Size ? T.CreateTruncating((long)entry(at / Stride, at % Stride)) : T.Zero)];
}
