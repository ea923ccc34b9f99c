/** The serializers that Spark's version of Kryo lacks. Only {@code KryoRecords} loads them. */
@NullMarked
package dev.structwright.internal.kryo;

import org.jspecify.annotations.NullMarked;
