using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Congest.Benchmarks;

// The script beside this project installs the tool in a folder, and calls this with a suite and that folder.
switch (args)
{
    case ["engine", var folder]: RunEngineBenchmarks(folder); break;
    case ["rounds", var folder]: ToolBenchmarks.Rounds(new Tool(folder)); break;
    case ["authors", var folder]: AuthorBenchmarks.Print(new Tool(folder)); break;
    case ["even", _]: EvenGraphBenchmarks.Print(); break;
    case ["all-cuts", _]: AllCutsBenchmarks.Print(); break;
    case ["nesting", _]: NestingBenchmarks.Print(); break;
    case ["start", var folder]: ToolBenchmarks.Start(new Tool(folder)); break;
    case ["scale", var folder]: ToolBenchmarks.Scale(new Tool(folder)); break;
    case ["release", var folder]: ReleaseBenchmarks.Print(new Tool(folder), new Tool($"{folder}/release")); break;
    case ["reading", var folder]: ToolBenchmarks.Reading(new Tool(folder)); break;
    case ["mpi", var folder]: MpiBenchmarks.Launch(new Tool(folder)); break;
    case [MpiBenchmarks.AsRank]: MpiBenchmarks.RunAsRank(); break;
    default: throw new ArgumentException("Start this with tests/Benchmarks/run.");
}

static void RunEngineBenchmarks(string folder)
{
    var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance)
        .WithInvocationCount(1).WithUnrollFactor(1).WithWarmupCount(10).WithIterationCount(20);
    var quiet = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithArtifactsPath(folder)
        .AddColumnProvider(DefaultColumnProviders.Instance).AddColumn(StatisticColumn.Min, StatisticColumn.Median);
    Type[] suites =
        [typeof(DenseRounds), typeof(Broadcast), typeof(Upcast), typeof(SparseRounds), typeof(LubyBothWays)];
    foreach (var summary in BenchmarkRunner.Run(suites, quiet))
        MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
}
