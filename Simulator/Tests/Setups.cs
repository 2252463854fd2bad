namespace LcdFirmware.Simulator.Tests;

/// <summary>The modules and buses that theories run over.</summary>
internal static class Setups
{
    public static IEnumerable<DisplaySetup> All =>
        from lcdModule in Enum.GetValues<LcdModule>()
        from bus in DisplaySetup.BusesOf(lcdModule)
        select new DisplaySetup(lcdModule) { Bus = bus };

    public static TheoryData<LcdModule, LcdBus> EveryBus => Where(_ => true);

    public static TheoryData<LcdModule, LcdBus> ParallelBuses =>
        Where(setup => setup.Bus is LcdBus.FourBit or LcdBus.EightBit);

    public static TheoryData<LcdModule, LcdBus> Where(Func<DisplaySetup, bool> wanted)
    {
        var data = new TheoryData<LcdModule, LcdBus>();
        foreach (DisplaySetup setup in All.Where(wanted))
        {
            data.Add(setup.Module, setup.Bus);
        }

        return data;
    }
}
