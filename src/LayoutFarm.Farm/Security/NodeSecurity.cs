using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Farm.Configuration;

namespace LayoutFarm.Farm.Security;

/// <summary>
/// A node's credentials. On loopback, those that it is not given are its user's own. Beyond, they must be given. Only
/// <c>--insecure</c> does without.
/// </summary>
internal sealed class NodeSecurity
{
    private const string WayOut = "\"layoutfarm cluster certificates\" makes what is needed; --insecure does without.";

    private readonly bool _insecure;
    private readonly bool _certificateGiven;

    /// <param name="given">The node's settings.</param>
    /// <param name="hosts">Its own and those that it joins.</param>
    /// <param name="api">Null on a worker.</param>
    /// <param name="tokenVariable">The token in the environment.</param>
    /// <param name="user">Made if they are needed and missing.</param>
    public NodeSecurity(NodeSettings given, IEnumerable<string> hosts, Uri? api, string? tokenVariable, UserSecrets user)
    {
        _insecure = given.Flag("insecure");
        (Certificate, Authority) = ReadCertificate(given);
        _certificateGiven = Certificate is not null;
        Token = api is null ? null
            : given.Get<string?>("token-file", null, (file, _) => ApiToken.Read(file))
                ?? (tokenVariable is null ? null : ApiToken.Check(tokenVariable, ApiToken.Variable));
        RequireEnough(given, hosts, api);

        if (!_insecure && Certificate is null)
        {
            (Certificate, Authority) = (user.Made().Certificate, user.Authority);
        }

        if (api is not null && Token is null && (!_insecure || user.Exist))
        {
            UserCertificate = user.Made().Certificate;
            Token = _insecure ? null : user.Token;
        }
    }

    public X509Certificate2? Certificate { get; }

    public CertificateAuthority? Authority { get; }

    public string? Token { get; }

    /// <summary>What a plain API shows to its user's own commands, which speak TLS to it. Null if it was given a token.</summary>
    public X509Certificate2? UserCertificate { get; }

    /// <summary>Whether this node may talk with nodes on that host.</summary>
    public bool Allows(string host) => _insecure || _certificateGiven || NodeAddress.IsLoopback(host);

    private static (X509Certificate2?, CertificateAuthority?) ReadCertificate(NodeSettings given)
    {
        if (given.Get<string?>("certificate", null, (text, _) => text) is not { } path)
        {
            return given.Has("ca") ? throw given.Error("ca", "this has no effect without a certificate.") : default;
        }

        X509Certificate2 certificate = PemFile.WithKey(path);
        string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", CertificateFolder.AuthorityFile);
        var authority = CertificateAuthority.Read(given.Get("ca", beside, (text, _) => text));
        return authority.Signed(certificate)
            ? (certificate, authority)
            : throw given.Error("certificate", "the certificate has expired, or is not from the authority that the node trusts.");
    }

    private void RequireEnough(NodeSettings given, IEnumerable<string> hosts, Uri? api)
    {
        if (hosts.FirstOrDefault(host => !Allows(host)) is { } exposed)
        {
            throw new InputException(exposed, $"beyond loopback, nodes need mutual TLS: give --certificate. {WayOut}");
        }

        bool https = api?.Scheme == Uri.UriSchemeHttps;
        if (https && Certificate is null)
        {
            throw given.Error("api", "HTTPS needs --certificate.");
        }

        if (api is not null && !_insecure && !NodeAddress.IsLoopback(api.IdnHost) && (!https || Token is null))
        {
            throw given.Error(
                "api", $"beyond loopback, the API needs https:// and a token, from --token-file or LAYOUTFARM_TOKEN. {WayOut}");
        }
    }
}
