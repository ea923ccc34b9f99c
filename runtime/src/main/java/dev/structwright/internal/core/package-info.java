/**
 * What an operation means, whichever kind of session runs it. The core names only Spark's public
 * types, never Catalyst or Scala, and it knows no back end.
 */
@NullMarked
package dev.structwright.internal.core;

import org.jspecify.annotations.NullMarked;
