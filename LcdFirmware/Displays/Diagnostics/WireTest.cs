namespace LcdFirmware.Displays
{
    /// <summary>Names the wire at fault. It trusts no instruction, since a bad wire garbles those too.</summary>
    internal sealed class WireTest
    {
        // Once round any of the RAMs, even at one strobe for each byte.
        private const int FloodLength = 160;
        private const int Samples = 6;

        // Address 8 of the text RAM, with equal halves so that it means the same in or out of step.
        private const int SomeTextAddress = 0x88;
        private const int FirstColumn = 0x00;

        private readonly ParallelLink _link;
        private readonly WireProbe _probe;
        private readonly bool _hasHalves;
        private readonly int _allData;

        public WireTest(ParallelLink link, bool hasHalves)
        {
            _link = link;
            _probe = new WireProbe(link);
            _hasHalves = hasHalves;
            _allData = (1 << _probe.DataLines) - 1;
        }

        /// <summary>Finds lines that something holds low: ground, or another line. Returns null if there are none.</summary>
        public string FindHeldLines()
        {
            int held = 0;
            for (int line = 0; line < _probe.LineCount; line++)
            {
                held |= _probe.Release(1 << line, pullUp: true) ^ (1 << line);
            }

            if (held == 0)
            {
                return null;
            }

            // Lines that hold each other rise when they are let go together.
            int shorted = _probe.Release(held, pullUp: true);
            string text = shorted == 0 ? string.Empty : Describe(shorted, "shorted together. ");
            return (held == shorted ? text : text + Describe(held ^ shorted, "stuck low.")).Trim();
        }

        /// <summary>Says why the RAM does not read back, given that no line is held low.</summary>
        public string Explain()
        {
            int chips = _probe.LineCount - _probe.FirstEnable;
            int silent = 0;
            string fault = null;
            for (int chip = 0; chip < chips; chip++)
            {
                int enable = 1 << (_probe.FirstEnable + chip);
                if (_probe.Release(enable, pullUp: false) != 0 && _probe.Release(enable, pullUp: true) != 0 && IsSilent(chip))
                {
                    return Describe(enable, "stuck high.");
                }
            }

            for (int chip = 0; chip < chips; chip++)
            {
                if (IsSilent(chip))
                {
                    silent |= 1 << chip;
                }
                else
                {
                    fault ??= ExplainAnswers();
                }
            }

            if (silent == (1 << chips) - 1)
            {
                // The HD44780 and the ST7920 pull their data lines up.
                return _probe.Release(_allData, pullUp: false) == _allData
                    ? "E is dead: the data lines have power, but nothing answers."
                    : "No module answers. Check its power and cable.";
            }

            return silent != 0
                ? "The " + (silent == 1 ? "left" : "right") + " half is silent: check E" + silent + "."
                : fault ?? "RAM does not read back, and no single wire explains it. Are two lines swapped?";
        }

        private bool IsSilent(int chip)
        {
            _link.SelectChip(chip);
            return NeverLow(0x00) == _allData && _probe.Listen(false, readWrite: true, pullUp: false) is int low
                && (low == 0 || low == _allData);
        }

        private string ExplainAnswers()
        {
            if (_probe.Listen(isData: false, readWrite: false, pullUp: true) != _allData)
            {
                return "R/W is stuck high or open.";
            }

            if (StatusIsData(0x55) && StatusIsData(0xAA))
            {
                return (_hasHalves ? "A0" : "RS") + " is stuck high or open.";
            }

            int high = NeverLow(0x00);
            if (high == 0)
            {
                return null;
            }

            // Unless something drives it, a line follows the pull.
            return Describe(high, (_probe.Listen(true, readWrite: true, pullUp: false) & high) == 0 ? "open." : "stuck high or open.");
        }

        private bool StatusIsData(byte value)
        {
            Flood(value);
            _probe.Listen(isData: true, readWrite: true, pullUp: true);
            _probe.Listen(isData: true, readWrite: true, pullUp: true);
            return _probe.Listen(isData: false, readWrite: true, pullUp: true) == _probe.Listen(true, readWrite: true, pullUp: true);
        }

        // The lines that the module never pulls low, in its status or in RAM that has been filled with a value.
        private int NeverLow(byte value)
        {
            Flood(value);
            int high = _allData;
            for (int sample = 0; sample < Samples; sample++)
            {
                high &= _probe.Listen(isData: sample > 0, readWrite: true, pullUp: true);
            }

            return high;
        }

        private void Flood(byte value)
        {
            var data = new[] { value };
            Address();
            for (int count = 0; count < FloodLength; count++)
            {
                _link.Write(Link.DataOnly, data, 0, 1);
            }

            Address();
        }

        // Twice, which also suits an ST7920 that expects a graphics address; with time for whatever it is taken for.
        private void Address()
        {
            const int SlowestInstruction = 2200;
            for (int count = 0; count < 2; count++)
            {
                _link.Write(_hasHalves ? FirstColumn : SomeTextAddress);
                _link.Pause(SlowestInstruction);
            }
        }

        private string Describe(int lines, string state)
        {
            string names = string.Empty;
            for (int line = 0; line < _probe.LineCount; line++)
            {
                if (((lines >> line) & 1) != 0)
                {
                    names += (names.Length == 0 ? string.Empty : " and ") + NameOf(line);
                }
            }

            return names + ((lines & (lines - 1)) == 0 ? " is " : " are ") + state;
        }

        private string NameOf(int line)
        {
            int control = line - _probe.DataLines;
            return control < 0 ? "DB" + (8 + control)
                : control == 0 ? (_hasHalves ? "A0" : "RS")
                : control == 1 ? "R/W"
                : _hasHalves ? "E" + (control - 1) : "E";
        }
    }
}
