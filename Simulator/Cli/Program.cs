using System.Text;
using LcdFirmware.Simulator.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return LcdSim.Run(args, Console.Out, Console.Error);
