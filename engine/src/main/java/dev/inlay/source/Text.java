package dev.inlay.source;

/** Character data, with entities expanded. */
public record Text(String text) implements Node {}
