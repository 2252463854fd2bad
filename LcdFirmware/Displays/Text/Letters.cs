namespace LcdFirmware.Displays
{
    /// <summary>Which characters can stand in for which. The tables are strings, so that they stay in flash.</summary>
    internal static class Letters
    {
        public const char None = '\0';
        public const char Replacement = '\uFFFD';
        public const char FirstAccent = '\u0300';
        public const char LastAccent = '\u036F';

        private const char FirstLetterWithAccent = 'À';

        // Each character, then one of the same shape: Cyrillic and Greek letters, and the twins of some signs.
        private const string Lookalikes =
            "АAВBЕEЅSІIЈJКKМMНHОOРPСCТTХXаaеeоoрpсcуyхxѕsіiјjΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoνv"
            + "\u03BCµ\u2126Ω\u2211Σ\u00A0 \u2009 \u202F \u3000 ‐-–-—-−-‘'’'“\"”\"•·";

        // Letters that Unicode does not take apart, and blocks, each followed by the nearest plain character.
        private const string Altered =
            "ØOøoŁLłlĐDđdÐDðdĦHħhŦTŧtĿLŀlŊNŋnıiĸkŉnſsÆAæaŒOœoßsҐГґг"
            + "█#▏ ▍ ▋ ▊ ▃_\uE200-\uE201=";

        // The accents that WithAccent knows.
        private const string Accents =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0326\u0327\u0328";

        public static bool IsAccent(char character) => character >= FirstAccent && character <= LastAccent;

        /// <summary>A more common character of the same shape, or the character itself.</summary>
        public static char Lookalike(char character)
        {
            const int FullWidthOffset = '！' - '!';
            return character >= '！' && character <= '～'
                ? (char)(character - FullWidthOffset)
                : Follower(Lookalikes, character);
        }

        /// <summary>The letter without its accent, or the character itself.</summary>
        public static char Plain(char character)
        {
            for (int accent = 0; character >= FirstLetterWithAccent && accent < Accents.Length; accent++)
            {
                string pairs = WithAccent(Accents[accent]);
                int index = pairs.IndexOf(character);
                if (index > 0 && index % 2 == 1)
                {
                    return pairs[index - 1];
                }
            }

            return Follower(Altered, character);
        }

        /// <summary>The letter with a combining accent on it; the letter alone if there is no such character.</summary>
        public static char Combine(char letter, char accent) => Follower(WithAccent(accent), letter);

        /// <summary>In a string of pairs, the character that follows a given first one; otherwise that one.</summary>
        public static char Follower(string pairs, char first)
        {
            int index = first == None ? -1 : pairs.IndexOf(first);
            return index >= 0 && index % 2 == 0 ? pairs[index + 1] : first;
        }

        // Each letter that takes the accent, followed by the result.
        private static string WithAccent(char accent)
        {
            switch (accent)
            {
                case '\u0300':
                    return "AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ";
                case '\u0301':
                    return "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź"
                        + "ΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοόυύωώϊΐϋΰГЃКЌгѓкќ";
                case '\u0302':
                    return "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ";
                case '\u0303':
                    return "AÃNÑOÕaãnñoõIĨiĩUŨuũ";
                case '\u0304':
                    return "AĀaāEĒeēIĪiīOŌoōUŪuū";
                case '\u0306':
                    return "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў";
                case '\u0307':
                    return "CĊcċEĖeėGĠgġIİZŻzż";
                case '\u0308':
                    return "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії";
                case '\u030A':
                    return "AÅaåUŮuů";
                case '\u030B':
                    return "OŐoőUŰuű";
                case '\u030C':
                    return "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž";
                case '\u0326':
                    return "SȘsșTȚtț";
                case '\u0327':
                    return "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ";
                case '\u0328':
                    return "AĄaąEĘeęIĮiįUŲuų";
                default:
                    return string.Empty;
            }
        }
    }
}
