package dev.structwright.tests.manual;

import dev.structwright.annotations.SparkSchema;
import java.time.LocalDate;

@SparkSchema
record Invoice(long id, LocalDate issued, Double amount) {}
