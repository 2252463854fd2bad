namespace LcdFirmware.Simulator.Tests.Commands;

public sealed class SelfTestCommandTests
{
    [Theory]
    [InlineData(0, "read back", "CFAH1602B")]
    [InlineData(0, "read back", "CFAG12232D", "--board", "stm32")]
    [InlineData(0, "read back", "CFAG12864S", "--bus", "4bit")]
    [InlineData(0, "0x3C", "AMC1602A")]
    [InlineData(0, "test card", "CFAG12864S", "--bus", "serial")]
    [InlineData(0, "|0123456789", "CFAH1602B", "--write-only")]
    [InlineData(1, "DB5", "CFAH1602B", "--fault", "stuck:DB5=0")]
    [InlineData(1, "DB2", "CFAG12232D", "--fault", "short:db1,db2")]
    [InlineData(1, "E2", "CFAG12232D", "--fault", "open:E2")]
    [InlineData(1, "No module", "CFAG12864S", "--fault", "absent")]
    [InlineData(1, "No module", "AMC1602A", "--fault", "absent")]
    [InlineData(1, "0x27", "CFAH1602B", "--bus", "backpack", "--fault", "open:SDA")]
    public void TheReportIsPrintedAndDecidesTheStatus(int status, string words, params string[] arguments)
    {
        CommandResult result = CommandResult.Of(["selftest", "--module", .. arguments]);

        Assert.Contains(words, result.Output);
        Assert.DoesNotContain("violation", result.Output);
        Assert.Equal((status, ""), (result.Status, result.Error));
    }

    [Fact]
    public void AFaultThatTheSelfTestCannotSeeShowsInTheViolations()
    {
        var result = CommandResult.Of("selftest", "-m", "CFAH1602B", "--write-only", "--fault", "short:RS,E");

        Assert.Contains("violations on the CFAH1602B", result.Output);
        Assert.Equal(1, result.Status);
    }

    [Theory]
    [InlineData("'melted' is not a fault", "melted")]
    [InlineData("'DB9' is not a signal", "open:DB9")]
    [InlineData("has no E2", "open:E2")]
    public void AFaultThatCannotBeIsRefused(string cause, string fault) =>
        CommandResult.Of("selftest", "--module", "CFAH1602B", "--fault", fault).AssertRefused(cause);
}
