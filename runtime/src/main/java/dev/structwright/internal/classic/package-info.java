/**
 * The back end for classic Spark sessions, which turns the core's plans into Catalyst expressions.
 * Each package below this one does a part of that.
 */
@NullMarked
package dev.structwright.internal.classic;

import org.jspecify.annotations.NullMarked;
