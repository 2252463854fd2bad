namespace LcdFirmware.Displays
{
    /// <summary>What a <see cref="SelfTest"/> found.</summary>
    public sealed class SelfTestReport
    {
        internal SelfTestReport(SelfTestOutcome outcome, string message)
        {
            Outcome = outcome;
            Message = message;
        }

        /// <summary>The verdict.</summary>
        public SelfTestOutcome Outcome { get; }

        /// <summary>The same in plain words, naming the wire or address at fault. The wording may change.</summary>
        public string Message { get; }

        /// <inheritdoc/>
        public override string ToString() => Message;
    }
}
