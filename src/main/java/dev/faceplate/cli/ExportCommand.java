package dev.faceplate.cli;

import dev.faceplate.bench.Bench;
import dev.faceplate.bench.WaveformExport;
import dev.faceplate.io.AtomicFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a waveform.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = "  faceplate export vcd test.bus --out test.vcd")
final class ExportCommand implements Callable<Integer> {
    enum Format {
        VCD
    }

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "vcd", description = "What to write.")
    private Format format;

    @Parameters(index = "1", paramLabel = "FILE", description = "A script, recording or capture.")
    private String file;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write it.")
    private Path out = Path.of("");

    @Mixin
    private BenchOptions bench = new BenchOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Verdicts verdicts = new Verdicts(terminal);
        switch (format) {
            case VCD ->
                AtomicFile.write(out, stream -> {
                    WaveformExport waveform = new WaveformExport(stream);
                    Bench end = input.play(
                                    file, bench.setup(), terminal, started -> started.addListener(waveform), verdicts)
                            .bench();
                    waveform.finish(end.part().bus(), end.nowNs());
                });
        }
        return verdicts.failed() > 0 ? FaceplateCommand.FAILED : 0;
    }
}
