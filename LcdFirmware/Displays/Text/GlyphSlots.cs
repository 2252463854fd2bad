namespace LcdFirmware.Displays
{
    /// <summary>Shares a controller's custom glyph slots among icons, accents and widgets. Sets of slots are bit masks.</summary>
    internal sealed class GlyphSlots
    {
        public const int NoSlot = -1;

        private readonly int[] _keys;
        private int _wanted;
        private int _onGlass;
        private int _next;

        public GlyphSlots(int count) => _keys = new int[count];

        public int Count => _keys.Length;

        /// <summary>The slots whose dots have to be sent.</summary>
        public int Stale { get; private set; }

        /// <summary>The slots that have a new owner while cells on the glass still show the old one.</summary>
        public int Evicted { get; private set; }

        public int KeyOf(int slot) => _keys[slot];

        /// <summary>Starts a redraw, in which no slot is wanted yet.</summary>
        public void Begin() => _wanted = 0;

        /// <summary>The slot that holds a glyph already, which is then kept through this redraw.</summary>
        public int Keep(int key)
        {
            for (int slot = 0; slot < _keys.Length; slot++)
            {
                if (_keys[slot] == key)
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
            int slot = Keep(key);
            if (slot == NoSlot && ((slot = NextOutside(_wanted | _onGlass)) != NoSlot || (slot = NextOutside(_wanted)) != NoSlot))
            {
                _keys[slot] = key;
                _next = slot + 1;
                _wanted |= 1 << slot;
                Stale |= 1 << slot;
                Evicted |= _onGlass & (1 << slot);
            }

            return slot;
        }

        /// <summary>Notes that the wanted slots may reach the glass from now on.</summary>
        public void Sending() => _onGlass |= _wanted;

        /// <summary>Ends a redraw that has reached the glass.</summary>
        public void Shown()
        {
            _onGlass = _wanted;
            Stale = 0;
            Evicted = 0;
        }

        /// <summary>Has every glyph compared with the chip's again.</summary>
        public void Refresh()
        {
            for (int slot = 0; slot < _keys.Length; slot++)
            {
                Stale |= _keys[slot] != 0 ? 1 << slot : 0;
            }
        }

        // In rotation, so that a glyph which has just left is the last to lose its slot.
        private int NextOutside(int taken)
        {
            for (int step = 0; step < _keys.Length; step++)
            {
                int slot = (_next + step) % _keys.Length;
                if ((taken & (1 << slot)) == 0)
                {
                    return slot;
                }
            }

            return NoSlot;
        }
    }
}
