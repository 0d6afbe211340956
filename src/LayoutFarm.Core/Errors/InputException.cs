namespace LayoutFarm;

/// <summary>Input that cannot be used. The message names the place, the cause and, where it can, the way out.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports a cause that has no particular place.</summary>
    internal InputException(string message)
        : base(message)
    {
    }

    /// <summary>Reports <paramref name="cause"/> at a place such as a file and line, or a flag.</summary>
    internal InputException(string place, string cause)
        : base($"{place}: {cause}")
    {
    }
}
