using TestFrameworkShared;
using Nano = nanoFramework.TestFramework;

namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>Shows that an on-device test can fail here, and for the same reasons as on nanoCLR.</summary>
public class TestFrameworkTests
{
    private static readonly List<string> Calls = [];

    [Fact]
    public void EachRowRunsOnceBetweenSetupAndCleanup()
    {
        foreach (DeviceTest test in DeviceTest.In(typeof(Rows), typeof(Unmarked)))
        {
            test.Run();
        }

        Assert.Equal(["set up", "a 1", "clean up", "set up", "b 2", "clean up"], Calls);
    }

    [Fact]
    public void InstanceStateFailsAsOnADevice() =>
        Assert.Throws<NullReferenceException>(DeviceTest.In(typeof(Stateful)).Single().Run);

    [Fact]
    public void ASkipInSetupSkipsTheTestWithItsReason()
    {
        var skip = Assert.Throws<Nano.SkipTestException>(DeviceTest.In(typeof(Skipping)).Single().Run);

        Assert.Equal("No module", skip.Message);
    }

    [Fact]
    public void EveryAssertionCanFail() => Assert.All<Action>(
        [
            () => Nano.Assert.AreEqual(1, 2),
            () => Nano.Assert.AreEqual(1u, 2u),
            () => Nano.Assert.AreEqual(1L, 2L),
            () => Nano.Assert.AreEqual((byte)1, (byte)2),
            () => Nano.Assert.AreEqual('a', 'b'),
            () => Nano.Assert.AreEqual(true, false),
            () => Nano.Assert.AreEqual("a", null),
            () => Nano.Assert.AreEqual(DayOfWeek.Friday, DayOfWeek.Monday),
            () => Nano.Assert.IsTrue(false),
            () => Nano.Assert.IsFalse(true),
            () => Nano.Assert.ThrowsException(typeof(IOException), () => { }),
            () => Nano.Assert.ThrowsException(typeof(IOException), () => throw new FileNotFoundException()),
            () => Nano.CollectionAssert.AreEqual(new byte[] { 1, 2 }, new byte[] { 1, 3 }),
            () => Nano.CollectionAssert.AreEqual(new byte[1], new byte[2]),
            () => Nano.CollectionAssert.AreEqual(new byte[1], new int[1]),
        ],
        assertion => Assert.Throws<AssertFailedException>(assertion));

    [Nano.TestClass]
    private static class Rows
    {
        [Nano.Setup]
        public static void SetUp() => Calls.Add("set up");

        [Nano.TestMethod]
        [Nano.DataRow("a", 1)]
        [Nano.DataRow("b", 2)]
        public static void Row(string text, int number) => Calls.Add($"{text} {number}");

        [Nano.Cleanup]
        public static void CleanUp() => Calls.Add("clean up");
    }

    private static class Unmarked
    {
        [Nano.TestMethod]
        public static void Test() => Calls.Add("unmarked");
    }

    [Nano.TestClass]
    private sealed class Stateful
    {
        private int _count;

        [Nano.TestMethod]
        public void Test() => Nano.Assert.AreEqual(1, ++_count);
    }

    [Nano.TestClass]
    private static class Skipping
    {
        [Nano.Setup]
        public static void SetUp() => Nano.Assert.SkipTest("No module");

        [Nano.TestMethod]
        public static void Test() => Nano.Assert.IsTrue(false);
    }
}
