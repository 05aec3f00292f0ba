package dev.faceplate.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Play a script or a capture with no display; print the panel and the findings.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  faceplate run capture.vcd --signals stb=D0,clk=D1,dio=D2 --frames",
            "  faceplate run test.bus --panel oven.panel.json --fail-on warning",
            "  echo '[40] [C0 3F 00] [8F]' | faceplate run - --json"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A script or a capture; - is standard input.")
    private String file;

    @Mixin
    private BenchOptions bench = new BenchOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ReportOptions options = new ReportOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Verdicts verdicts = new Verdicts(terminal);
        RunReport report = new RunReport(options, terminal, verdicts);
        InputOptions.Played played = input.play(file, bench.setup(), terminal, report::watch, verdicts);
        return report.finish(played.bench().snapshot(), played.capture());
    }
}
