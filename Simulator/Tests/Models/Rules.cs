using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Tests.Models;

/// <summary>Checks of which rules a panel has seen broken.</summary>
internal static class Rules
{
    /// <summary>Runs traffic twice: at the limit it is clean, and 1 ns short it breaks just one rule.</summary>
    public static void AssertLimit(long limit, Rule rule, Func<long, Panel> run)
    {
        run(limit).AssertNoViolation();
        run(limit - 1).AssertBroke(rule);
    }

    public static void AssertBroke(this Panel panel, Rule rule) =>
        Assert.Equal([rule], panel.Violations.Select(violation => violation.Rule).Distinct());
}
