using LcdFirmware.Simulator.Board;

namespace System.Device.I2c;

/// <summary>A device on an I2C bus of the current virtual board. Failures come as results, not exceptions.</summary>
public class I2cDevice : IDisposable
{
    private readonly VirtualBoard _board = VirtualBoard.Current;

    /// <summary>Opens a device. The last on a bus sets its speed on an ESP32, and the first on an STM32.</summary>
    public I2cDevice(I2cConnectionSettings settings)
    {
        using Lock.Scope call = _board.PinCall();
        if (settings.BusId < 1 || settings.BusId > (_board.Kind == BoardKind.Esp32 ? 2 : 4))
        {
            throw new ArgumentException($"There is no I2C bus {settings.BusId}.");
        }

        ConnectionSettings = settings;
        if (_board.Kind == BoardKind.Esp32
            || !_board.Devices.OfType<I2cDevice>().Any(other => other.ConnectionSettings.BusId == settings.BusId))
        {
            _board.I2cSpeeds[settings.BusId] = settings.BusSpeed;
        }

        _board.Devices.Add(this);
    }

    /// <summary>The settings that the device was opened with.</summary>
    public I2cConnectionSettings ConnectionSettings { get; }

    /// <summary>Opens a device.</summary>
    public static I2cDevice Create(I2cConnectionSettings settings) => new(settings);

    /// <summary>Sends one byte in a transfer of its own.</summary>
    public I2cTransferResult WriteByte(byte value) => Write(new[] { value });

    /// <summary>Sends bytes in one transfer.</summary>
    public I2cTransferResult Write(SpanByte buffer) => Transfer(buffer, read: false);

    /// <summary>Fills a buffer in one transfer.</summary>
    public I2cTransferResult Read(SpanByte buffer) => Transfer(buffer, read: true);

    /// <summary>Closes the device.</summary>
    public void Dispose()
    {
        lock (_board.Gate)
        {
            _board.Devices.Remove(this);
        }

        GC.SuppressFinalize(this);
    }

    private I2cTransferResult Transfer(SpanByte buffer, bool read)
    {
        using Lock.Scope call = _board.PinCall();
        ObjectDisposedException.ThrowIf(!_board.Devices.Contains(this), this);
        var host = new I2cHost(_board, ConnectionSettings.BusId, _board.I2cSpeeds[ConnectionSettings.BusId]);

        // The ESP32 leaves out the address when there is nothing to move, so an empty write cannot find a device.
        return buffer.IsEmpty
            ? new(I2cTransferStatus.FullTransfer, 0)
            : host.Transfer(ConnectionSettings.DeviceAddress, buffer, read);
    }
}
