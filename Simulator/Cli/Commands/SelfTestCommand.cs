using System.CommandLine;
using LcdFirmware.Displays;
using LcdFirmware.Simulator.Board;
using LcdFirmware.Simulator.Cli.Options;
using LcdFirmware.Simulator.Cli.Printing;

namespace LcdFirmware.Simulator.Cli.Commands;

/// <summary>lcdsim selftest: the firmware's self-test against faults in the wiring.</summary>
internal sealed class SelfTestCommand : Subcommand
{
    private readonly ModuleOptions _module;
    private readonly BoardOptions _board;
    private readonly OutputOptions _outputs;

    private readonly Option<string[]> _faults = new("--fault")
    {
        Description = "A fault in the wires: stuck:DB5=0, open:E, short:DB4,DB5, swap:DB4,DB5 or absent. Repeatable.",
    };

    private readonly Option<bool> _writeOnly = new("--write-only")
    {
        Description = "Tie R/W to ground, so that there is only the test card to go by.",
    };

    public SelfTestCommand()
        : base(
            "selftest",
            "Run the firmware's self-test with R/W wired, and print its report. Saved pictures show the test card.",
            "lcdsim selftest --module CFAG12232D --fault short:DB4,DB5")
    {
        _module = new ModuleOptions(this);
        Add(_faults);
        Add(_writeOnly);
        _board = new BoardOptions(this);
        _outputs = new OutputOptions(this);
    }

    protected override ExitStatus Run(ParseResult arguments, TextWriter output, TextWriter error)
    {
        DisplaySetup setup = _board.Apply(_module.Read(arguments), arguments);
        bool reads = setup.Bus is LcdBus.FourBit or LcdBus.EightBit && !arguments.GetValue(_writeOnly);
        Outputs outputs = _outputs.Read(arguments, [setup]);
        using var display = new VirtualDisplay(
            setup with { Reads = reads ? ReadMode.OnRequest : ReadMode.None, ResetWired = true });
        foreach (string fault in arguments.GetValue(_faults) ?? [])
        {
            Inject(display, fault);
        }

        outputs.Record(display);
        List<string> messages = [];
        SelfTestOutcome outcome = Test(display, messages);
        outputs.Save(display.Panel);
        if (outcome == SelfTestOutcome.NotChecked)
        {
            Report.Screen(output, display.Panel);
        }

        messages.ForEach(output.WriteLine);

        // A broken wire breaks many rules, and a list of them would only bury the report.
        return outcome == SelfTestOutcome.Failed ? ExitStatus.Violation : Report.Violations(output, display.Panel);
    }

    private static void Inject(VirtualDisplay display, string fault)
    {
        try
        {
            display.Connection.Inject(WiringFault.Parse(fault));
        }
        catch (Exception refusal) when (refusal is FormatException or ArgumentException)
        {
            throw new UsageException(refusal.Message);
        }
    }

    private static SelfTestOutcome Test(VirtualDisplay display, List<string> messages)
    {
        SelfTestOutcome Note(SelfTestReport report)
        {
            messages.Add(report.Message);
            return report.Outcome;
        }

        if (display.Setup.Bus == LcdBus.I2c && Note(SelfTest.FindAmc1602A(display.I2cBusId)) == SelfTestOutcome.Failed)
        {
            return SelfTestOutcome.Failed;
        }

        try
        {
            SelfTestOutcome outcome = Note(SelfTest.Run(display.Lcd));
            SelfTest.ShowTestCard(display.Lcd);
            return outcome;
        }
        catch (IOException silence)
        {
            messages.Add(silence.Message);
            return SelfTestOutcome.Failed;
        }
    }
}
