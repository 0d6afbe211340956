using System.Text.RegularExpressions;
using Npgsql;

namespace LayoutFarm.Farm.Storage;

/// <summary>
/// Reads <c>postgresql://user:password@host:port,host:port/database?sslmode=...</c> as psql does, where Npgsql would not. No
/// message repeats the URL.
/// </summary>
internal static partial class PostgresUrl
{
    private static readonly string[] Parameters = ["sslmode", "sslrootcert", "sslcert", "sslkey", "target_session_attrs"];

    /// <param name="text">The URL.</param>
    /// <param name="place">Where it was given.</param>
    /// <param name="environment">Looks up the variables that stand in for missing parameters, such as <c>PGSSLMODE</c>.</param>
    public static NpgsqlConnectionStringBuilder Parse(string text, string place, Func<string, string?> environment)
    {
        GroupCollection parts = Url().Match(text).Groups;
        string[] hosts = parts["hosts"].Value.Split(',');
        if (!parts[0].Success || !hosts.All(IsHost))
        {
            throw new InputException(place, "write the store as postgresql://USER:PASSWORD@HOST:PORT/DATABASE, "
                + "with commas between several HOST:PORT, and %XX for symbols.");
        }

        Dictionary<string, string> given = Query(parts["query"].Value, place);
        if (given.GetValueOrDefault("target_session_attrs") is not (null or "any" or "read-write" or "primary"))
        {
            throw new InputException(place, "the journal must be written, so target_session_attrs can only be read-write.");
        }

        string? authority = Setting("sslrootcert");
        return new NpgsqlConnectionStringBuilder
        {
            Host = string.Join(',', hosts.Select(WithPort)),
            Database = Uri.UnescapeDataString(parts["database"].Value),
            Username = Unescaped(parts["user"]),
            Password = Unescaped(parts["password"]),

            // The lock and the records must go to one server, which is the primary.
            TargetSessionAttributes = hosts.Length > 1 ? "read-write" : null,
            SslMode = Mode(Setting("sslmode"), authority, environment, given.ContainsKey("sslmode") ? place : "PGSSLMODE"),
            RootCertificate = authority == "system" ? null : authority,
            SslCertificate = Setting("sslcert"),
            SslKey = Setting("sslkey"),
            GssEncryptionMode = GssEncryptionMode.Disable,
        };

        string? Setting(string name) =>
            (given.GetValueOrDefault(name) ?? environment($"PG{name.ToUpperInvariant()}")) is [_, ..] value ? value : null;

        string WithPort(string host) =>
            new Uri($"tcp://{host}").Port > 0 ? host : $"{host.TrimEnd(':')}:{NpgsqlConnection.DefaultPort}";
    }

    /// <summary>With an authority at hand, psql checks the server against it under <c>require</c> too.</summary>
    private static SslMode Mode(string? name, string? authority, Func<string, string?> environment, string place)
    {
        name ??= authority == "system" ? "verify-full" : "prefer";
        if (!Enum.TryParse(name.Replace("-", ""), ignoreCase: true, out SslMode mode) || !Enum.IsDefined(mode))
        {
            throw new InputException(place, "sslmode is disable, allow, prefer, require, verify-ca or verify-full.");
        }

        if (authority == "system" && mode != SslMode.VerifyFull)
        {
            throw new InputException(place, "sslrootcert=system needs sslmode=verify-full.");
        }

        string usual = OperatingSystem.IsWindows()
            ? Path.Combine(environment("APPDATA") ?? "", "postgresql", "root.crt")
            : Path.Combine(environment("HOME") ?? "", ".postgresql", "root.crt");
        return mode == SslMode.Require && (authority is not null || File.Exists(usual)) ? SslMode.VerifyCA : mode;
    }

    private static Dictionary<string, string> Query(string query, string place)
    {
        Dictionary<string, string> given = [];
        foreach (string parameter in query.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] pair = parameter.Split('=', 2);
            given[pair[0]] = pair.Length == 2 && Parameters.Contains(pair[0])
                ? Uri.UnescapeDataString(pair[1])
                : throw new InputException(
                    place, $"the URL's parameters are {string.Join(", ", Parameters)}, with the values of psql.");
        }

        return given;
    }

    private static bool IsHost(string host) =>
        Uri.TryCreate($"tcp://{host}", UriKind.Absolute, out Uri? url) && url is { Host.Length: > 0, Port: not 0 };

    private static string? Unescaped(Group part) => part.Length > 0 ? Uri.UnescapeDataString(part.Value) : null;

    [GeneratedRegex(@"^\w+://((?<user>[^:@/]*)(:(?<password>[^@/]*))?@)?(?<hosts>[^@/?]+)/(?<database>[^?]+)(\?(?<query>.*))?\z")]
    private static partial Regex Url();
}
