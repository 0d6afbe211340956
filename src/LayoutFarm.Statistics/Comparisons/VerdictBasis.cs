namespace LayoutFarm.Statistics.Comparisons;

/// <summary>What a comparison's verdict rests on.</summary>
internal enum VerdictBasis
{
    /// <summary>There is one sample, or too few values for any test.</summary>
    None,

    /// <summary>No sample varies, so the values speak for themselves.</summary>
    Constant,

    /// <summary>ANOVA, then Tukey's test.</summary>
    Anova,

    /// <summary>Friedman's or Kruskal and Wallis's test, then rank tests of pairs.</summary>
    Ranks,

    /// <summary>t-tests of pairs, where a pooled variance would mislead and rank tests are unneeded or cannot tell.</summary>
    TTests,
}

/// <summary>The tests that a user asks to lead with.</summary>
internal enum Lead
{
    Auto,
    Anova,
    Ranks,
}
