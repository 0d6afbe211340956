using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Farm.Configuration;

namespace LayoutFarm.Farm.Security;

/// <summary>A farm's own certificate authority. Nothing else is trusted, not even the system's authorities.</summary>
internal sealed class CertificateAuthority(X509Certificate2 certificate)
{
    private const int Years = 10;

    // Server and client authentication: every node is both.
    private static readonly OidCollection Uses = [new("1.3.6.1.5.5.7.3.1"), new("1.3.6.1.5.5.7.3.2")];

    public X509Certificate2 Certificate => certificate;

    public static CertificateAuthority Create()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        CertificateRequest request =
            Request($"LayoutFarm authority {RandomNumberGenerator.GetHexString(8, lowercase: true)}", key);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority(pathLengthConstraint: 0));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, critical: true));

        // A day's grace for clocks that disagree.
        return new(request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddYears(Years)));
    }

    public static CertificateAuthority Read(string path) => new(PemFile.Certificate(path));

    /// <summary>A node's certificate and key as PEM. One that also names loopback passes for any API on its machine.</summary>
    public string Issue(string host, bool loopback)
    {
        var names = new SubjectAlternativeNameBuilder();
        string[] hosts = loopback || NodeAddress.IsLoopback(host) ? [host, "localhost", NodeAddress.Loopback] : [host];
        foreach (string name in hosts.Distinct())
        {
            if (IPAddress.TryParse(name, out IPAddress? address))
            {
                names.AddIpAddress(address);
            }
            else
            {
                names.AddDnsName(name);
            }
        }

        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        CertificateRequest request = Request(host, key);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForEndEntity(critical: true));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.DigitalSignature, critical: true));
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(Uses, critical: false));
        request.CertificateExtensions.Add(X509AuthorityKeyIdentifierExtension.CreateFromCertificate(certificate, true, false));
        using X509Certificate2 issued =
            request.Create(certificate, certificate.NotBefore, certificate.NotAfter, RandomNumberGenerator.GetBytes(16));
        return $"{issued.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n";
    }

    public X509ChainPolicy Policy() => new()
    {
        TrustMode = X509ChainTrustMode.CustomRootTrust,
        CustomTrustStore = { certificate },
        RevocationMode = X509RevocationMode.NoCheck,
        DisableCertificateDownloads = true,
    };

    public bool Signed(X509Certificate2 other)
    {
        using var chain = new X509Chain { ChainPolicy = Policy() };
        return chain.Build(other);
    }

    private static CertificateRequest Request(string name, ECDsa key)
    {
        var subject = new X500DistinguishedNameBuilder();
        subject.AddCommonName(name);
        var request = new CertificateRequest(subject.Build(), key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        return request;
    }
}
