using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Coordination;

/// <summary>The named tokens that have not been revoked.</summary>
internal sealed class TokenList
{
    private readonly Dictionary<string, Person> _holders = [];

    /// <summary>Each once, as an administrator if any of their tokens is.</summary>
    public Person[] People => [.. _holders.Values
        .GroupBy(person => person.Name, (name, tokens) => new Person(name, tokens.Any(token => token.Admin)))
        .OrderBy(person => person.Name, StringComparer.Ordinal)];

    public Person? Holder(string digest) => _holders.GetValueOrDefault(digest);

    public void Apply(object record)
    {
        switch (record)
        {
            case TokenIssued issued:
                _holders[issued.Digest] = new(issued.Name, issued.Admin);
                break;
            case TokensRevoked revoked:
                foreach (string digest in _holders.Keys.Where(digest => _holders[digest].Name == revoked.Name).ToList())
                {
                    _holders.Remove(digest);
                }

                break;
            case Loss:
                // What is lost may have revoked any of them.
                _holders.Clear();
                break;
        }
    }
}
