using System.Device.Gpio;
using LcdFirmware.Simulator.Panels;

namespace LcdFirmware.Simulator.PeerTests;

/// <summary>Output pins that go straight to a panel. A pin's number is that of its <see cref="Signal"/>.</summary>
internal sealed class PanelGpioDriver(Panel panel) : GpioDriver
{
    // The driver allows for a typical chip. With pins this slow, its waits do for the slowest one too.
    private readonly Wires _wires = new(panel, edgeCost: 100_000);

    protected override int PinCount => Enum.GetValues<Signal>().Length;

    protected override void Write(int pinNumber, PinValue value) => _wires.Set((Signal)pinNumber, (bool)value);

    protected override PinValue Read(int pinNumber) => panel.Level((Signal)pinNumber);

    protected override PinMode GetPinMode(int pinNumber) => PinMode.Output;

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => mode == PinMode.Output;

    protected override void SetPinMode(int pinNumber, PinMode mode) => Assert.Equal(PinMode.Output, mode);

    protected override void OpenPin(int pinNumber) => Assert.Contains((Signal)pinNumber, panel.Signals);

    protected override void ClosePin(int pinNumber)
    {
    }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();
}
