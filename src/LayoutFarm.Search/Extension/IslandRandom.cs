using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Extension;

/// <summary>An island's stream behind the interface that every C# programmer knows. Its whole state is the stream's.</summary>
internal sealed class IslandRandom(Rng rng) : Random(0)
{
    public override int Next() => rng.Below(int.MaxValue);

    public override int Next(int maxValue) => Next(0, maxValue);

    public override int Next(int minValue, int maxValue) => (int)NextInt64(minValue, maxValue);

    public override long NextInt64() => NextInt64(0, long.MaxValue);

    public override long NextInt64(long maxValue) => NextInt64(0, maxValue);

    public override long NextInt64(long minValue, long maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(minValue, maxValue);
        return minValue + (long)Math.BigMul(rng.Next(), (ulong)(maxValue - minValue), out _);
    }

    public override double NextDouble() => rng.Unit();

    public override float NextSingle() => (rng.Next() >> 40) * (1f / (1 << 24));

    public override void NextBytes(byte[] buffer) => NextBytes(buffer.AsSpan());

    public override void NextBytes(Span<byte> buffer)
    {
        foreach (ref byte value in buffer)
        {
            value = (byte)(rng.Next() >> 56);
        }
    }

    protected override double Sample() => rng.Unit();
}
