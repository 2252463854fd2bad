namespace LcdFirmware.Displays
{
    // Commands, start-up, and the split of the glass between the two chips.
    public sealed partial class Sbn1661 : IDotController
    {
        // The lowest bit of each of the first four turns it into its opposite.
        private const int ColumnsNormal = 0xA0;
        private const int StaticDriveOff = 0xA4;
        private const int DutyOf16 = 0xA8;
        private const int DisplayOff = 0xAE;
        private const int SetColumn = 0x00;
        private const int SetPage = 0xB8;
        private const int SetStartLine = 0xC0;
        private const int BeginModify = 0xE0;
        private const int SoftwareReset = 0xE2;
        private const int EndModify = 0xEE;

        private const int StaticDriveSetting = 0;
        private const int DutySetting = 1;
        private const int ColumnOrderSetting = 2;
        private const int StartLineSetting = 3;
        private const int DisplaySetting = 4;

        private const int Chips = 2;
        private const int Pages = 4;
        private const int RamColumns = 80;
        private const int VisibleColumns = 61;
        private const int Unknown = -1;

        // A margin: the maker gives no figure.
        private const int ResetTime = 1000;

        // The last command of each kind, in the order of start-up.
        private readonly byte[] _settings =
            { StaticDriveOff, DutyOf16 | 1, ColumnsNormal, SetStartLine, DisplayOff | 1 };

        // Where WriteData goes on.
        private int _chip;
        private int _page;
        private int _column;

        // The address that the chip which was last written to holds.
        private int _sentChip = Unknown;
        private int _sentPage;
        private int _sentColumn;

        internal Sbn1661(Link link)
            : base(link, Chips, wordSize: 1)
        {
            for (int chip = 0; chip < Chips; chip++)
            {
                Rams[chip] = new byte[Pages * RamColumns];
            }
        }

        private int Index => (_page * RamColumns) + _column;

        FrameBuffer IDotController.CreateFrameBuffer() => FrameBuffer.InColumns(Chips * VisibleColumns, Pages * 8);

        void IDotController.Show(FrameBuffer frame)
        {
            for (int page = 0; page < Pages; page++)
            {
                for (int chip = 0; chip < Chips; chip++)
                {
                    int left = chip * VisibleColumns;
                    int start = Whole.Max(frame.Touched.Start(page), left);
                    int end = Whole.Min(frame.Touched.End(page), left + VisibleColumns);
                    int row = page * Chips * VisibleColumns;
                    Update(frame.Bytes, row + start, row + end, chip, (page * RamColumns) - row - left);
                }
            }
        }

        // The module has no reset pin and the software reset does little, so every register is set.
        internal override void SetUp(bool firstTime)
        {
            ForgetAddress();
            SendToBoth(EndModify);
            if (firstTime)
            {
                SendToBoth(DisplayOff);
                SendReset();
            }

            for (int setting = 0; setting < DisplaySetting; setting++)
            {
                SendToBoth(_settings[setting]);
            }

            Paint(0);
            Paint(1);
            SendToBoth(_settings[DisplaySetting]);
        }

        internal override void ResetView()
        {
            if (StartLine != 0)
            {
                StartLine = 0;
            }

            if (ColumnsReversed)
            {
                ColumnsReversed = false;
            }
        }

        internal override int LineLength(int ram) => RamColumns;

        internal override int DisplayRamSize(int ram) => Pages * RamColumns;

        internal override void WriteRun(int ram, int index, byte[] bytes, int offset, int count)
        {
            Point(ram, index);
            Link.Write(Link.DataOnly, bytes, offset, count);
            _sentColumn += count;
        }

        internal override void ReadRun(int ram, int index, byte[] bytes, int offset, int count)
        {
            // A read returns the latch and then refills it, so the first one is stale.
            ParallelLink reader = Reader;
            Point(ram, index);
            ForgetAddress();
            reader.Read(bytes, offset, 1);
            reader.Read(bytes, offset, count);
        }

        internal override bool StatusMatches()
        {
            Sbn1661Status expected = (DisplayOn ? Sbn1661Status.None : Sbn1661Status.DisplayOff)
                | (ColumnsReversed ? Sbn1661Status.None : Sbn1661Status.ColumnsNormal);
            return ReadStatus(Sbn1661Half.Left) == expected && ReadStatus(Sbn1661Half.Right) == expected;
        }

        private void Point(int chip, int index)
        {
            int page = index / RamColumns;
            int column = index % RamColumns;
            Link.SelectChip(chip);
            if (chip != _sentChip || page != _sentPage)
            {
                Link.Write(SetPage | page);
            }

            if (chip != _sentChip || column != _sentColumn)
            {
                Link.Write(SetColumn | column);
            }

            _sentChip = chip;
            _sentPage = page;
            _sentColumn = column;
        }

        private void ForgetAddress() => _sentChip = Unknown;

        private void SendReset()
        {
            ForgetAddress();
            SendToBoth(SoftwareReset);
            Link.Pause(ResetTime);
        }

        private void SendToBoth(int command)
        {
            for (int chip = 0; chip < Chips; chip++)
            {
                Link.SelectChip(chip);
                Link.Write(command);
            }
        }
    }
}
