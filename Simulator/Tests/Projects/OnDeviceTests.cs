using LcdFirmware.Simulator.Board;
using LcdFirmware.Tests.Controllers;
using nanoFramework.TestFramework;
using Assert = Xunit.Assert;

namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>Runs LcdFirmware.Tests on the virtual board.</summary>
public class OnDeviceTests
{
    private static readonly Dictionary<string, DeviceTest> Tests =
        DeviceTest.In(typeof(Hd44780Tests).Assembly.GetTypes()).ToDictionary(test => test.Name);

    public static TheoryData<string> Names => [.. Tests.Keys];

    [SkippableTheory(typeof(SkipTestException))]
    [MemberData(nameof(Names))]
    public void Passes(string test)
    {
        using var board = new VirtualBoard();

        Tests[test].Run();

        Assert.Empty(board.OpenPins);
    }
}
