namespace LayoutFarm.Cancellation;

/// <summary>
/// Abandons the computation on this thread from deep inside it. The token belongs to the thread, so that no kernel has to pass
/// one on. Whatever was being computed is left in no usable state.
/// </summary>
internal static class Interruption
{
    [ThreadStatic]
    private static CancellationToken Token;

    /// <summary>Does work that ends with an <see cref="OperationCanceledException"/> soon after the token is set.</summary>
    public static T Allow<T>(Func<T> work, CancellationToken token)
    {
        CancellationToken outer = Token;
        Token = token;
        try
        {
            Check();
            return work();
        }
        finally
        {
            Token = outer;
        }
    }

    /// <summary>Belongs in every loop that can take more than a fraction of a second.</summary>
    public static void Check() => Token.ThrowIfCancellationRequested();
}
