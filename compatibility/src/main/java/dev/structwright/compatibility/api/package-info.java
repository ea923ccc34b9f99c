/**
 * Compares a release's jars with the working tree's, using japicmp. It reads class files, and loads
 * no class of Structwright or Spark.
 */
@NullMarked
package dev.structwright.compatibility.api;

import org.jspecify.annotations.NullMarked;
