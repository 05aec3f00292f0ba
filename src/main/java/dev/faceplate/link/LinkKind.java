package dev.faceplate.link;

/** The protocols that can be spoken over a port. */
public enum LinkKind {
    TEXT("text", 115_200);

    private final String key;
    private final int defaultBaud;

    LinkKind(String key, int defaultBaud) {
        this.key = key;
        this.defaultBaud = defaultBaud;
    }

    public int defaultBaud() {
        return defaultBaud;
    }

    public Link create(LinkHost host, LinkSettings settings) {
        return switch (this) {
            case TEXT -> new TextLink(host, settings.port());
        };
    }

    /** Its name on the command line. */
    @Override
    public String toString() {
        return key;
    }
}
