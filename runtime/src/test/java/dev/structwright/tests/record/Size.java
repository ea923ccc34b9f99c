package dev.structwright.tests.record;

import dev.structwright.annotations.SparkSchema;

/** Two fields of one type, so that Spark can swap them without an error. */
@SparkSchema
record Size(int width, int height) {}
