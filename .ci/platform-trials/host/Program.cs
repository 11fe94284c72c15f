Console.WriteLine(Portable.Run());
