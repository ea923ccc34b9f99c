package example;

import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.SparkSchema;

@SparkSchema(nonNull = true)
record Item(String sku, @Formerly("count") int qty) {}
