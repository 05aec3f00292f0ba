package dev.faceplate.cli;

import dev.faceplate.bench.Bench;
import dev.faceplate.bench.BenchLoop;
import dev.faceplate.bench.BenchSetup;
import dev.faceplate.bench.Connection;
import dev.faceplate.bench.History;
import dev.faceplate.bench.Threads;
import dev.faceplate.bus.Bus;
import dev.faceplate.io.InputException;
import dev.faceplate.io.TextLines;
import dev.faceplate.link.BridgeMode;
import dev.faceplate.link.LinkKind;
import dev.faceplate.link.LinkSettings;
import dev.faceplate.link.LinkStatus;
import dev.faceplate.script.Interpreter;
import dev.faceplate.script.Recorder;
import dev.faceplate.script.Reply;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Follow a serial port live, then print the panel and the findings.",
            "It prints 'connected' on standard error when ready, and takes console lines on standard input. It ends at 'quit', when the time"
                    + " of --for is up, or without --for at the end of the input."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  faceplate connect /dev/ttyUSB0 --link text",
            "  faceplate connect /dev/ttyACM0 --mode chip --for 5s --record boot.bus"
        })
final class ConnectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PORT", description = "Such as /dev/ttyUSB0 or COM3.")
    private String port;

    @Option(
            names = "--link",
            paramLabel = "bridge|text|sigrok-pico",
            description = "What is on the port. Default: bridge.")
    private LinkKind kind = LinkKind.TEXT;

    @Option(
            names = "--mode",
            paramLabel = "sniff|chip|drive",
            description = "The bridge's part on the bus. Default: sniff.")
    private @Nullable BridgeMode mode;

    @Option(names = "--baud", paramLabel = "RATE", description = "Default: 1000000 for the bridge, 115200 for text.")
    private @Nullable Integer baud;

    @Option(names = "--for", paramLabel = "TIME", description = "Stop after this long, such as 5s.")
    private @Nullable Duration duration;

    @Option(names = "--record", paramLabel = "FILE", description = "Write the traffic to a script that replays it.")
    private @Nullable Path record;

    @Mixin
    private BenchOptions benchOptions = new BenchOptions();

    @Mixin
    private ReportOptions options = new ReportOptions();

    private volatile boolean badInput;

    ConnectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (baud != null && baud <= 0) {
            throw new InputException("--baud must be above 0");
        }
        LinkSettings settings = new LinkSettings(
                port, kind, mode == null ? BridgeMode.SNIFF : mode, baud == null ? kind.defaultBaud() : baud);
        BenchSetup setup = benchOptions.setup();
        Bench bench = setup.create(Bus.THREE_WIRE, History.none());
        options.changes |= terminal.interactive() && !options.json && !options.frames;
        Verdicts verdicts = new Verdicts(terminal);
        RunReport report = new RunReport(options, terminal, verdicts);
        report.watch(bench);
        Recorder recorder = record == null ? null : Recorder.start(record, bench, this::refuse);
        try (BenchLoop loop = new BenchLoop(bench);
                Interruption interruption = new Interruption()) {
            loop.onSnapshot(terminal.out()::flush);
            if (!follow(loop, settings, setup, verdicts, interruption)) {
                return FaceplateCommand.BAD_INPUT;
            }
            if (recorder != null) {
                loop.run(unused -> recorder.stop());
            }
            int status = report.finish(loop.call(Bench::snapshot), null);
            return badInput ? FaceplateCommand.BAD_INPUT : status;
        }
    }

    /** Returns false if the link never got ready. The bench's log has already said why. */
    private boolean follow(
            BenchLoop loop, LinkSettings settings, BenchSetup setup, Verdicts verdicts, Interruption interruption) {
        CompletableFuture<Boolean> ready = new CompletableFuture<>();
        CompletableFuture<Boolean> done = interruption.requested();
        try (Connection connection = Connection.open(loop, settings, status -> {
            if (status.state() != LinkStatus.State.CONNECTING) {
                ready.complete(status.state() == LinkStatus.State.READY);
            }
        })) {
            CompletableFuture.anyOf(ready, done).join();
            if (!ready.getNow(false)) {
                return false;
            }
            terminal.err().println("connected");
            terminal.err().flush();
            Thread console = Threads.start("console", () -> {
                if (console(new Interpreter(loop, Path.of(""), setup), verdicts) || duration == null) {
                    done.complete(true);
                }
            });
            (duration == null ? done : done.completeOnTimeout(true, duration.toNanos(), TimeUnit.NANOSECONDS)).join();
            console.interrupt();
            return true;
        }
    }

    /** Returns whether it ended at {@code quit}. A bad line does not end a live run. */
    private boolean console(Interpreter interpreter, Verdicts verdicts) {
        try {
            TextLines lines = new TextLines("<stdin>", terminal.in());
            for (String line = lines.next(); line != null; line = lines.next()) {
                try {
                    Reply reply = interpreter.execute(line, lines.place());
                    if (reply.kind() == Reply.Kind.QUIT) {
                        return true;
                    }
                    verdicts.add(lines.place(), line, reply);
                    if (reply.kind() == Reply.Kind.OUTPUT) {
                        PrintWriter to = options.json ? terminal.err() : terminal.out();
                        to.println(reply.text());
                        to.flush();
                    }
                } catch (InputException e) {
                    refuse(e.line());
                }
            }
        } catch (InputException e) {
            refuse(e.line());
        } catch (CancellationException timeIsUp) {
            return true;
        }
        return false;
    }

    private void refuse(String message) {
        badInput = true;
        terminal.complain(message);
    }
}
