using System.Security.Cryptography.X509Certificates;
using System.Text;
using LayoutFarm.Formats.Files;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Security;

/// <summary>
/// A folder with a farm's authority, its API token and a certificate for each host. Nothing in it is ever replaced.
/// </summary>
internal static class CertificateFolder
{
    public const string AuthorityFile = "ca.crt";
    public const string AuthorityKeyFile = "ca.key";
    public const string TokenFile = "token";

    /// <summary>Makes whatever is missing, and returns the names of the new files.</summary>
    /// <param name="folder">It is made if it is missing.</param>
    /// <param name="hosts">Each gets a certificate.</param>
    /// <param name="loopback">
    /// Those whose certificates also name loopback. By default that is a new folder's first host, which is its coordinator.
    /// </param>
    public static List<string> Fill(string folder, IReadOnlyList<string> hosts, IReadOnlyList<string>? loopback = null)
    {
        if (loopback?.Except(hosts).FirstOrDefault() is { } stray)
        {
            throw new InputException("--loopback", Suggestion.Unknown(stray, "one of the hosts", hosts));
        }

        if (hosts.FirstOrDefault(host => Uri.CheckHostName(host) is not (UriHostNameType.Dns or UriHostNameType.IPv4)) is { } odd)
        {
            throw new InputException($"\"{odd}\" is not a host name or an IPv4 address.");
        }

        AtomicFile.MakeFolder(folder);
        List<string> made = [];
        if (!File.Exists(Path.Combine(folder, AuthorityFile)))
        {
            loopback ??= [.. hosts.Take(1)];
            Add(AuthorityKeyFile, secret: true, () =>
            {
                X509Certificate2 created = CertificateAuthority.Create().Certificate;
                return $"{created.ExportCertificatePem()}\n{created.GetECDsaPrivateKey()!.ExportPkcs8PrivateKeyPem()}\n";
            });
        }

        var authority = new CertificateAuthority(PemFile.WithKey(Path.Combine(folder, AuthorityKeyFile)));
        Add(AuthorityFile, secret: false, () => authority.Certificate.ExportCertificatePem() + "\n");
        Add(TokenFile, secret: true, () => ApiToken.Create() + "\n");
        foreach (string host in hosts)
        {
            Add($"{host}.pem", secret: true, () => authority.Issue(host, loopback?.Contains(host) == true));
        }

        return made;

        void Add(string name, bool secret, Func<string> contents)
        {
            if (!File.Exists(Path.Combine(folder, name)))
            {
                AtomicFile.Write(
                    Path.Combine(folder, name),
                    stream => stream.Write(Encoding.ASCII.GetBytes(contents())),
                    secret ? AtomicFile.OwnerOnly : null);
                made.Add(name);
            }
        }
    }
}
