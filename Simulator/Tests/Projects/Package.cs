namespace LcdFirmware.Simulator.Tests.Projects;

/// <summary>A NuGet package at one version, as packages.config or a nuspec lists it.</summary>
internal sealed record Package(string Id, string Version)
{
    public const string CoreLibrary = "nanoFramework.CoreLibrary";
    public const string Esp32 = "nanoFramework.Hardware.Esp32";
    public const string TestFramework = "nanoFramework.TestFramework";

    private const string Events = "nanoFramework.Runtime.Events";
    private const string Gpio = "nanoFramework.System.Device.Gpio";

    // From each package's own nuspec.
    private static readonly Dictionary<string, (string[] Files, string[] Dependencies)> Contents = new()
    {
        [CoreLibrary] = (["mscorlib.dll"], []),
        [Events] = (["nanoFramework.Runtime.Events.dll"], [CoreLibrary]),
        [Gpio] = (["System.Device.Gpio.dll"], [CoreLibrary, Events]),
        ["nanoFramework.System.Device.I2c"] = (["System.Device.I2c.dll"], [CoreLibrary]),
        ["nanoFramework.System.Device.Spi"] = (["System.Device.Spi.dll"], [CoreLibrary, Events, Gpio]),
        [Esp32] = (["nanoFramework.Hardware.Esp32.dll"], [CoreLibrary, Events]),
        [TestFramework] = (["nanoFramework.TestFramework.dll", "nanoFramework.UnitTestLauncher.exe"], []),
    };

    public bool IsKnown => Contents.ContainsKey(Id);

    /// <summary>The assemblies in the package's lib folder.</summary>
    public string[] Files => IsKnown ? Contents[Id].Files : [];

    public string[] Dependencies => IsKnown ? Contents[Id].Dependencies : [];

    /// <summary>The full name of one of its assemblies. The test launcher is the one that has no version.</summary>
    public string AssemblyName(string file) =>
        $"{Path.GetFileNameWithoutExtension(file)}, Version={(Path.GetExtension(file) == ".exe" ? "0.0.0" : Version)}.0"
        + ", Culture=neutral, PublicKeyToken=c07d481e9758c731";

    public override string ToString() => $"{Id} {Version}";
}
