using LcdFirmware.Simulator.Board;

namespace System.Device.Spi;

/// <summary>A device on an SPI bus of the current virtual board.</summary>
public class SpiDevice : IDisposable
{
    private readonly VirtualBoard _board = VirtualBoard.Current;
    private readonly SpiConnectionSettings _settings;
    private readonly SpiHost _host;

    /// <summary>Opens a device, takes its chip select pin and, as nanoCLR does, sends it two zero bytes.</summary>
    public SpiDevice(SpiConnectionSettings settings)
    {
        using Lock.Scope call = _board.PinCall();
        if (settings.BusId < 1 || settings.BusId > (_board.Kind == BoardKind.Esp32 ? 2 : 6))
        {
            throw new ArgumentException($"There is no SPI bus {settings.BusId}.");
        }

        _settings = settings.Copy();
        _host = new SpiHost(_board, _settings);
        if (_host.Select is { IsReserved: true })
        {
            throw new InvalidOperationException($"Pin {settings.ChipSelectLine} is in use.");
        }

        _board.Devices.Add(this);
        _host.Open();
        _host.Write(new byte[2]);
    }

    /// <summary>A copy of the settings: changing it changes nothing.</summary>
    public SpiConnectionSettings ConnectionSettings => _settings.Copy();

    /// <summary>Opens a device.</summary>
    public static SpiDevice Create(SpiConnectionSettings settings) => new(settings);

    /// <summary>Sends one byte in a transfer of its own.</summary>
    public void WriteByte(byte value) => Write(new[] { value });

    /// <summary>Sends bytes in one transfer, with chip select active throughout.</summary>
    public void Write(SpanByte buffer)
    {
        using Lock.Scope call = _board.PinCall();
        ObjectDisposedException.ThrowIf(!_board.Devices.Contains(this), this);
        _host.Write(buffer);
    }

    /// <summary>Sends bytes in one transfer. No module has a data output, so all that is read is FFh.</summary>
    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer)
    {
        if (_settings.Configuration != SpiBusConfiguration.FullDuplex)
        {
            throw new InvalidOperationException("The device is not set up for full duplex.");
        }

        Write(writeBuffer);
        for (int index = 0; index < readBuffer.Length; index++)
        {
            readBuffer[index] = 0xFF;
        }
    }

    /// <summary>Closes the device and frees its chip select pin.</summary>
    public void Dispose()
    {
        lock (_board.Gate)
        {
            if (_board.Devices.Remove(this))
            {
                _host.Select?.IsReserved = false;
            }
        }

        GC.SuppressFinalize(this);
    }
}
