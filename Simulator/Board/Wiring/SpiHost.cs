using System.Device.Gpio;
using System.Device.Spi;

namespace LcdFirmware.Simulator.Board;

/// <summary>An SPI peripheral, which moves its lines bit by bit with no gaps. Callers hold the board's lock.</summary>
internal sealed class SpiHost(VirtualBoard board, SpiConnectionSettings settings)
{
    private const int FastestClock = 40_000_000;

    // The last divider of the F429's faster buses.
    private const int SlowestStm32Clock = 328_125;

    private readonly McuPin _data = board.Wires.BusLine(settings.BusId, Signal.SID);
    private readonly McuPin _clock = board.Wires.BusLine(settings.BusId, Signal.SCLK);
    private readonly bool _idle = settings.Mode is SpiMode.Mode2 or SpiMode.Mode3;
    private readonly bool _sampleOnSecondEdge = settings.Mode is SpiMode.Mode1 or SpiMode.Mode3;
    private readonly bool _active = (bool)settings.ChipSelectLineActiveState;

    // A clock of 0 asks for the fastest, and an STM32 also gives that for one that it cannot divide down to.
    private readonly long _halfPeriod = (long)Math.Ceiling(Duration.Second / 2.0 / (
        settings.ClockFrequency < (board.Kind == BoardKind.Stm32 ? SlowestStm32Clock : 1)
            ? FastestClock
            : Math.Min(settings.ClockFrequency, FastestClock)));

    public McuPin? Select { get; } = board.Wires.OptionalPin(settings.ChipSelectLine);

    public void Open()
    {
        Select?.IsReserved = true;
        Select?.Configure(PinMode.Output, !_active);
        _data.Configure(PinMode.Output);
        board.Now += _halfPeriod;
        _clock.Configure(PinMode.Output, _idle);
        board.Now += _halfPeriod;
    }

    public void Write(SpanByte bytes)
    {
        _clock.Write(_idle);
        Select?.Write(_active);
        for (int index = 0; index < bytes.Length * 8; index++)
        {
            int bit = settings.DataFlow == DataFlow.MsbFirst ? 7 - (index % 8) : index % 8;
            if (_sampleOnSecondEdge)
            {
                Edge(!_idle);
            }

            _data.Write((bytes[index / 8] >> bit & 1) != 0);
            if (!_sampleOnSecondEdge)
            {
                Edge(!_idle);
            }

            Edge(_idle);
        }

        board.Now += _halfPeriod;
        Select?.Write(!_active);
    }

    private void Edge(bool level)
    {
        board.Now += _halfPeriod;
        _clock.Write(level);
    }
}
