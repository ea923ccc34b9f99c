package dev.structwright.internal.classic.shim;

/** An expression that may refuse a value. Spark 4 then does not move it ahead of a join. */
public interface Refusing {}
