package dev.faceplate.link;

/** What to connect to, and how. The mode matters only to the bridge. */
public record LinkSettings(String port, LinkKind kind, BridgeMode mode, int baud) {}
