package dev.faceplate.cli;

import dev.faceplate.io.AtomicFile;
import dev.faceplate.link.bridge.BridgeFirmware;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Write the bridge firmware for an Arduino Uno or Nano, as Intel HEX.",
        footerHeading = "%nExample:%n",
        footer = {
            "  faceplate firmware --out bridge.hex",
            "  avrdude -p m328p -c arduino -P /dev/ttyACM0 -b 115200 -U flash:w:bridge.hex:i"
        })
final class FirmwareCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write it. Default: standard output.")
    private @Nullable Path out;

    FirmwareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (out == null) {
            terminal.out().print(BridgeFirmware.hex());
        } else {
            AtomicFile.write(out, BridgeFirmware.hex());
        }
    }
}
