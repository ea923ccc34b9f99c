/** The machinery behind the public packages. Nothing under this package is for users to call. */
@NullMarked
package dev.structwright.internal;

import org.jspecify.annotations.NullMarked;
