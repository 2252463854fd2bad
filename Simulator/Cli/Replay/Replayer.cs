using LcdFirmware.Simulator.Cli.Options;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.Cli.Replay;

/// <summary>Plays a capture into a panel in one pass. Only its opening is kept, to find its starting state.</summary>
internal sealed class Replayer
{
    private const int OpeningSamples = 32_768;
    private const int BusyFlag = 0x80;

    private readonly ReplaySettings _settings;
    private readonly List<Sample> _opening = [];

    public Replayer(TextReader text, ReplaySettings settings)
    {
        _settings = settings;
        Reader = new VcdReader(text);
        Probes = Probes.Find(Reader.Header.Channels, settings);
        Resolution = new Resolution(Reader, settings.SampleRate);
        using IEnumerator<Sample> samples = Reader.Read(Probes.Channels).GetEnumerator();
        while (_opening.Count < OpeningSamples && samples.MoveNext())
        {
            _opening.Add(samples.Current);
            Observe(samples.Current);
        }

        if (_opening.Count < 2)
        {
            throw new InvalidDataException($"The capture has no traffic: none of {Probes} ever changes.");
        }

        Bus = Probes.Bus == LcdBus.EightBit && LowLinesAreIdle() ? LcdBus.FourBit : Probes.Bus;
        Address = ChooseAddress();
        Start = FromPowerOn ? null : StartingState.All(settings.Setup.Module, FourLines).MinBy(DoubtAbout);
        Panel = CreatePanel(Start);
        Plausibility = new Plausibility(Panel, FourLines);
        Unknowns = Start is null ? [] : [.. Panel.Chips.Select((_, index) => new Unknowns(Panel, index))];
        Player player = PlayOpening(Panel);
        while (samples.MoveNext())
        {
            Observe(samples.Current);
            Panel.Violations.Uncertainty = Resolution.Period;
            player.Play(samples.Current);
        }
    }

    public VcdReader Reader { get; }

    public Probes Probes { get; }

    public LcdBus Bus { get; }

    /// <summary>The module's I2C address, or null on other buses.</summary>
    public int? Address { get; }

    /// <summary>The state that the module was taken to be in, or null from power-on.</summary>
    public StartingState? Start { get; }

    public Panel Panel { get; }

    public Resolution Resolution { get; }

    public Plausibility Plausibility { get; }

    public IReadOnlyList<Unknowns> Unknowns { get; }

    public I2cSurvey Survey { get; } = new();

    private bool FromPowerOn => _settings.FromPowerOn || Reader.Header.IsSimulated;

    private bool FourLines => Bus is LcdBus.FourBit or LcdBus.Backpack;

    // A real chip is faster than the slowest rated one, and a host that polls it knows when it is ready.
    private static void BelieveBusyFlag(Strobe strobe)
    {
        if (strobe is { IsRead: true, IsData: false, IsSecondNibble: false } && (strobe.Data & BusyFlag) == 0)
        {
            strobe.Chip.EndWait();
        }
    }

    private void Observe(Sample sample)
    {
        Resolution.Add(sample);
        Survey.Add(sample);
    }

    private bool LowLinesAreIdle() => _settings is { Bus: null, Setup.Module: not LcdModule.Cfag12232D }
        && _opening.All(sample => ((sample.Levels ^ _opening[0].Levels) & SignalSet.LowData) == 0);

    private int? ChooseAddress()
    {
        int[] possible = Bus switch
        {
            LcdBus.I2c => [.. Enumerable.Range(0x3C, 4)],
            LcdBus.Backpack => [.. Enumerable.Range(0x20, 8).Reverse(), .. Enumerable.Range(0x38, 8)],
            _ => [],
        };
        string bus = $"the {ModuleOptions.NameOf(Bus)} bus";
        if (_settings.Expander is not null && Bus != LcdBus.Backpack)
        {
            throw new UsageException($"--backpack does not apply to {bus}.");
        }

        if (_settings.Address is int given && !possible.Contains(given))
        {
            throw new UsageException(possible is []
                ? $"--address does not apply to {bus}."
                : $"--address must be {(Bus == LcdBus.I2c ? "3C to 3F" : "20 to 27 or 38 to 3F")} on {bus}.");
        }

        return possible is [] ? null : _settings.Address ?? possible.MaxBy(
            address => (Survey.TransfersTo(address) - Survey.RefusalsBy(address), Survey.TransfersTo(address)));
    }

    private (long, long, long) DoubtAbout(StartingState start)
    {
        Panel trial = CreatePanel(start);
        var plausibility = new Plausibility(trial, FourLines);
        PlayOpening(trial);
        return plausibility.Doubt;
    }

    private Panel CreatePanel(StartingState? start)
    {
        (int columns, int rows) = (_settings.Setup.Columns, _settings.Setup.Rows);
        Panel panel = _settings.Setup.Module switch
        {
            LcdModule.Cfah1602B when Address is int address =>
                new BackpackPanel(columns, rows, address, _settings.Expander),
            LcdModule.Cfah1602B => new Hd44780Panel(columns, rows),
            LcdModule.Amc1602A => new Rw1063Panel(Address!.Value),
            LcdModule.Cfag12232D => new Sbn1661Panel(),
            _ => new St7920Panel(serial: Bus == LcdBus.Serial),
        };
        (panel.TimeScale, panel.Violations.Uncertainty) = (_settings.TimeScale, Resolution.Period);
        if (!Reader.Header.IsSimulated)
        {
            panel.Strobed += BelieveBusyFlag;
        }

        if (start is not null)
        {
            panel.SkipStartUp();
            foreach (Chip chip in panel.Chips.Where(_ => Signal.RST.IsIn(_opening[0].Levels)))
            {
                start.ApplyTo(chip);
            }
        }

        return panel;
    }

    private Player PlayOpening(Panel panel)
    {
        var player = new Player(panel, _opening);

        // The model excuses the bits of low lines that nothing has set, but on this bus they are the host's choice.
        foreach (Signal line in Bus == LcdBus.EightBit ? SignalSet.DataLines : [])
        {
            panel.Set(0, line, panel.Level(line));
        }

        _opening.ForEach(player.Play);
        return player;
    }
}
