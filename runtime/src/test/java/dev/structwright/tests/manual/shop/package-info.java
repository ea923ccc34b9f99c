@SparkDefaults(nonNull = true, naming = Naming.SNAKE_CASE, converters = InCents.class)
package dev.structwright.tests.manual.shop;

import dev.structwright.annotations.Naming;
import dev.structwright.annotations.SparkDefaults;
