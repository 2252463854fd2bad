namespace LcdFirmware.Displays
{
    /// <summary>Spells full-width katakana in the ROM's half-width forms, where a voiced mark takes a cell.</summary>
    internal static class Kana
    {
        public const char FirstHalfWidth = '｡';
        public const char LastHalfWidth = 'ﾟ';

        private const char VoicedMark = 'ﾞ';
        private const char SemiVoicedMark = 'ﾟ';

        // In the order of their half-width forms.
        private const string FullWidth =
            "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタ"
            + "チツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

        // Each syllable, then the one that it is written with.
        private const string Voiced = "ヺヲヴウガカギキグクゲケゴコザサジシズスゼセゾソダタヂチヅツデテドトバハビヒブフベヘボホヷワ";
        private const string SemiVoiced = "パハピヒプフペヘポホ";

        /// <summary>Whether a character is in the Unicode blocks of kana and their punctuation.</summary>
        public static bool IsFullWidth(char character) => character >= '、' && character <= 'ヿ';

        /// <summary>The mark that follows a syllable, or <see cref="Letters.None"/>.</summary>
        public static char MarkOf(char syllable) =>
            Letters.Follower(Voiced, syllable) != syllable ? VoicedMark
            : Letters.Follower(SemiVoiced, syllable) != syllable ? SemiVoicedMark
            : Letters.None;

        /// <summary>The half-width form without its mark, or the character itself.</summary>
        public static char HalfWidth(char character)
        {
            if (character == '\u3099' || character == '\u309A')
            {
                return character == '\u3099' ? VoicedMark : SemiVoicedMark;
            }

            int index = FullWidth.IndexOf(Letters.Follower(SemiVoiced, Letters.Follower(Voiced, character)));
            return index < 0 ? character : (char)(FirstHalfWidth + index);
        }
    }
}
