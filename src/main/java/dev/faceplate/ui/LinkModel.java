package dev.faceplate.ui;

import dev.faceplate.bench.Connection;
import dev.faceplate.bench.History;
import dev.faceplate.chip.Part;
import dev.faceplate.link.BridgeMode;
import dev.faceplate.link.LinkKind;
import dev.faceplate.link.LinkSettings;
import dev.faceplate.link.LinkStatus;
import dev.faceplate.link.bridge.BridgeLink;
import dev.faceplate.panel.PanelSource;
import dev.faceplate.script.Recorder;
import java.nio.file.Path;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The window's serial connection, and its recording. */
public final class LinkModel {
    private static final LinkStatus IDLE = new LinkStatus(LinkStatus.State.CLOSED, "Not connected");
    private static final Notice RESET_TARGET = new Notice(Notice.Kind.HINT, BridgeLink.RESET_TARGET + ".");

    private final Workbench workbench;
    private final ReadOnlyObjectWrapper<LinkStatus> status = new ReadOnlyObjectWrapper<>(IDLE);
    private final ReadOnlyObjectWrapper<@Nullable LinkSettings> settings = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Path> recording = new ReadOnlyObjectWrapper<>();
    private @Nullable Connection connection;
    private @Nullable Recorder recorder;

    LinkModel(Workbench workbench) {
        this.workbench = workbench;
    }

    public ReadOnlyObjectProperty<LinkStatus> status() {
        return status.getReadOnlyProperty();
    }

    /** Null while there is no connection. */
    public ReadOnlyObjectProperty<@Nullable LinkSettings> settings() {
        return settings.getReadOnlyProperty();
    }

    /** The file being recorded to, or null. */
    ReadOnlyObjectProperty<@Nullable Path> recording() {
        return recording.getReadOnlyProperty();
    }

    /** The chip is powered on afresh, so that what was on show does not hide a blank display. */
    public void connect(LinkSettings wanted, Part part) {
        disconnect();
        workbench.notice().set(null);
        workbench.capture().forget();
        // A bridge that drives a real panel shows what is on the bench, so that panel stays.
        PanelSource panel =
                wanted.mode() == BridgeMode.DRIVE ? workbench.loop().snapshot().source() : workbench.panelForTraffic();
        workbench.loop().post(bench -> {
            bench.setPanel(panel);
            bench.setPart(part);
            bench.reset();

            bench.clear(History.live());
        });
        settings.set(wanted);
        workbench.setSource(Workbench.Source.LINK);
        connection = Connection.open(workbench.loop(), wanted, heard -> workbench.later(this::update));
        update();
    }

    public void disconnect() {
        if (connection != null) {
            connection.close();
            connection = null;
            settings.set(null);
            workbench.setSource(Workbench.Source.CONSOLE);
            update();
        }
    }

    /** Says so if what the user has just done cannot reach the wires. */
    void warnUnsent(boolean key) {
        LinkSettings open = settings.get();
        boolean answersKeys = open != null && (open.kind() == LinkKind.TEXT || open.mode() == BridgeMode.CHIP);
        if (open != null && open.mode() != BridgeMode.DRIVE && !(key && answersKeys)) {
            workbench.tell("That changed only the emulated chip. "
                    + (key
                            ? "Keys reach the firmware in the bridge's chip mode, or over the text link."
                            : "Frames reach a real panel in the bridge's drive mode."));
        }
    }

    void startRecording(Path file) {
        stopRecording();
        workbench.attempt(() -> {
            recorder = workbench
                    .loop()
                    .call(bench -> Recorder.start(
                            file,
                            bench,
                            failure -> workbench.later(() -> {
                                stopRecording();
                                workbench.complain(failure);
                            })));
            recording.set(file);
        });
    }

    void stopRecording() {
        Recorder running = recorder;
        recorder = null;
        recording.set(null);
        if (running != null) {
            workbench.loop().run(bench -> running.stop());
        }
    }

    void close() {
        disconnect();
        stopRecording();
    }

    private void update() {
        LinkStatus before = status.get();
        LinkStatus now = connection == null ? IDLE : connection.status();
        status.set(now);
        if (now.state() == LinkStatus.State.FAILED && !now.equals(before)) {
            workbench.complain(now.message());
        } else if (!now.equals(before)) {
            workbench.withdraw(new Notice(Notice.Kind.PROBLEM, before.message()));
        }
        LinkSettings open = settings.get();
        if (now.state() == LinkStatus.State.READY
                && !now.equals(before)
                && open != null
                && open.kind() == LinkKind.BRIDGE
                && open.mode() != BridgeMode.DRIVE) {
            workbench.notice().set(RESET_TARGET);
        } else if (open == null) {
            workbench.withdraw(RESET_TARGET);
        }
    }
}
