package dev.faceplate.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An open serial port: 8 data bits, no parity, 1 stop bit. */
public final class SerialLine implements AutoCloseable {
    /** A port that the system lists. */
    public record Listed(String path, String description) {}

    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final int READ_TIMEOUT_MS = 100;

    private final SerialPort port;
    private final String path;

    private SerialLine(SerialPort port, String path) {
        this.port = port;
        this.path = path;
    }

    public static List<Listed> list() {
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new Listed(
                        WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(), port.getDescriptivePortName()))
                .sorted(Comparator.comparing(Listed::path))
                .toList();
    }

    public static SerialLine open(String name, int baud) {
        String path = WINDOWS || name.contains("/") || new File(name).exists() ? name : "/dev/" + name;
        // Given a path that is not there, the library would try another device of the same last name.
        if (!WINDOWS && !new File(path).exists()) {
            throw PortException.missing(name);
        }
        try {
            SerialPort port = SerialPort.getCommPort(WINDOWS ? path : new File(path).getAbsolutePath());
            port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
            port.setComPortTimeouts(
                    SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_TIMEOUT_MS, 0);
            if (!port.openPort(0)) {
                throw PortException.of(name, port.getLastErrorCode(), WINDOWS);
            }
            return new SerialLine(port, path);
        } catch (SerialPortInvalidPortException e) {
            throw PortException.missing(name);
        }
    }

    /** Waits a tenth of a second at most. Returns the count, which may be 0, or -1 once the port has gone. */
    public int read(byte[] buffer) {
        int count = port.readBytes(buffer, buffer.length);
        // A hung-up terminal reads as endless nothing, so silence is checked.
        boolean gone =
                count < 0 || (count == 0 && (port.bytesAvailable() < 0 || (!WINDOWS && !new File(path).exists())));
        return gone ? -1 : count;
    }

    /** A failure is left for {@link #read} to report. */
    public void write(byte[] bytes) {
        for (int done = 0, count = 1; done < bytes.length && count > 0; done += count) {
            count = port.writeBytes(bytes, bytes.length - done, done);
        }
    }

    @Override
    public void close() {
        port.closePort();
    }
}
