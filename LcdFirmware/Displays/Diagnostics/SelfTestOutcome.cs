namespace LcdFirmware.Displays
{
    /// <summary>The verdict of a <see cref="SelfTest"/>.</summary>
    public enum SelfTestOutcome
    {
        /// <summary>All that can be checked is sound.</summary>
        Passed,

        /// <summary>Nothing could be read back, so a person has to look at the test card.</summary>
        NotChecked,

        /// <summary>There is a fault.</summary>
        Failed,
    }
}
