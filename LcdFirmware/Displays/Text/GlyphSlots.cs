namespace LcdFirmware.Displays
{
    /// <summary>Shares a controller's custom glyph slots among icons, accents and widgets.</summary>
    /// <remarks>Sets of slots are bit masks. A slot gets a new glyph only while the glass does not show it.</remarks>
    internal sealed class GlyphSlots
    {
        public const int NoSlot = -1;

        /// <summary>What each slot holds; 0 for nothing.</summary>
        public readonly int[] Keys;

        /// <summary>The slots whose dots have to be compared with the chip's.</summary>
        public int Stale;

        private int _wanted;
        private int _onGlass;
        private int _next;

        public GlyphSlots(int count) => Keys = new int[count];

        /// <summary>Starts a redraw. What the last one wanted may be on the glass, even if it failed.</summary>
        public void Begin()
        {
            _onGlass |= _wanted;
            _wanted = 0;
        }

        /// <summary>The slot that holds a glyph already, which is then kept through this redraw.</summary>
        /// <param name="key">The glyph.</param>
        /// <param name="onlyIfWanted">Whether another cell must have asked for it first.</param>
        public int Keep(int key, bool onlyIfWanted)
        {
            int[] keys = Keys;
            for (int slot = 0; slot < keys.Length; slot++)
            {
                if (keys[slot] == key && (!onlyIfWanted || (_wanted & (1 << slot)) != 0))
                {
                    _wanted |= 1 << slot;
                    return slot;
                }
            }

            return NoSlot;
        }

        /// <summary>A slot for a glyph, once every glyph that stays has been kept.</summary>
        public int Claim(int key)
        {
            // In rotation, so that the glyph which was loaded longest ago goes first.
            int slot = Keep(key, onlyIfWanted: false);
            for (int step = 0; slot == NoSlot && step < Keys.Length; step++)
            {
                int bit = 1 << _next;
                if (((_wanted | _onGlass) & bit) == 0)
                {
                    slot = _next;
                    Keys[slot] = key;
                    _wanted |= bit;
                    Stale |= bit;
                }

                _next = (_next + 1) % Keys.Length;
            }

            return slot;
        }

        /// <summary>Ends a redraw that has reached the glass, and tells whether it has set a slot free.</summary>
        public bool End()
        {
            bool freed = (_onGlass & ~_wanted) != 0;
            _onGlass = _wanted;
            Stale = 0;
            return freed;
        }
    }
}
