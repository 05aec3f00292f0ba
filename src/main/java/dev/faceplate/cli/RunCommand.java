package dev.faceplate.cli;

import dev.faceplate.behaviour.Prototype;
import dev.faceplate.bench.BenchDriver;
import dev.faceplate.io.InputException;
import dev.faceplate.panel.Attributes;
import java.util.Arrays;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Play a script or a capture with no display; print the panel and the findings.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  faceplate run capture.vcd --signals stb=D0,clk=D1,dio=D2 --frames",
            "  faceplate run test.bus --panel oven.panel.json --fail-on warning",
            "  faceplate run test.bus --panel microwave --behaviour --junit report.xml",
            "  echo '[40] [C0 3F 00] [8F]' | faceplate run - --json"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A script or a capture; - is standard input.")
    private String file;

    @Option(names = "--behaviour", description = "Run the panel's behaviour in place of an MCU, in simulated time.")
    private boolean behaviour;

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
        Outputs.refuseToOverwrite(Arrays.asList(file, bench.panel()), options.png, options.gif, options.junit);
        Verdicts verdicts = new Verdicts(terminal);
        RunReport report = new RunReport(options, terminal, verdicts);
        return verdicts.reporting(options.junit, file, () -> {
            InputOptions.Played played = behaviour
                    ? playWithBehaviour(report, verdicts)
                    : input.play(file, bench.setup(), terminal, report::watch, verdicts);
            if (!behaviour
                    && verdicts.failed() > 0
                    && played.bench().panel().get(Attributes.BEHAVIOUR).isLoaded()) {
                terminal.complain("the panel has a behaviour, which runs only with --behaviour");
            }
            return report.finish(played.bench().snapshot(), played.capture());
        });
    }

    private InputOptions.Played playWithBehaviour(RunReport report, Verdicts verdicts) {
        try (Prototype prototype = new Prototype(fault -> {
            throw fault;
        })) {
            InputOptions.Played played = input.play(
                    file,
                    bench.setup(),
                    terminal,
                    started -> {
                        report.watch(started);
                        started.setFirmware(prototype);
                    },
                    verdicts);
            // The last line may have left it something to do.
            BenchDriver.simulating(played.bench()).waitUntil(played.bench().nowNs());
            if (!prototype.hasRun()) {
                throw noBehaviour();
            }
            return played;
        }
    }

    static InputException noBehaviour() {
        return new InputException(
                "--behaviour needs a panel that has one; name it with --panel, such as --panel microwave");
    }
}
