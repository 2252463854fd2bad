namespace LcdFirmware.Simulator.Board;

internal enum WiringFaultKind
{
    /// <summary>The whole net is held at one level.</summary>
    Stuck,

    /// <summary>The wire is cut, and each end keeps its own pulls.</summary>
    Open,

    /// <summary>Two nets are one, on which low wins.</summary>
    Short,

    /// <summary>Two wires go to each other's pins.</summary>
    Swap,

    /// <summary>There is no module.</summary>
    Absent,
}
