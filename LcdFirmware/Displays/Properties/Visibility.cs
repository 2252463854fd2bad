using System.Runtime.CompilerServices;

// The on-device tests put a recorder in place of the wires. The test launcher dictates their assembly's name.
[assembly: InternalsVisibleTo("NFUnitTest")]
