package dev.structwright.tests.manual;

import dev.structwright.annotations.SparkSchema;

@SparkSchema(nonNull = true)
record Item(String sku, int qty, double price) {}
