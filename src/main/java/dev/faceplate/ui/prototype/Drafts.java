package dev.faceplate.ui.prototype;

import dev.faceplate.io.AtomicFile;
import dev.faceplate.ui.Autosave;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a copy of unsaved behaviour text among the settings, in case the window is killed. */
record Drafts(Path folder) {
    private static final Pattern NAME = Pattern.compile("behaviour-draft-(.+)\\.js");

    void keep(String text) {
        folder.toFile().mkdirs();
        AtomicFile.write(own(), text);
    }

    void clear() {
        own().toFile().delete();
    }

    /** The draft of a window that is no longer running. It is renamed, so that it is offered once and never replaced. */
    Optional<Path> rescue() {
        File[] files = folder.toFile().listFiles();
        return Arrays.stream(files == null ? new File[0] : files)
                .filter(file -> {
                    Matcher name = NAME.matcher(file.getName());
                    return name.matches() && !Autosave.isInUse(name.group(1));
                })
                .findFirst()
                .map(file -> {
                    Path kept = folder.resolve("unsaved-behaviour-" + file.lastModified() + ".js");
                    return file.renameTo(kept.toFile()) ? kept : file.toPath();
                });
    }

    private Path own() {
        return folder.resolve("behaviour-draft-" + Autosave.ownTag() + ".js");
    }
}
