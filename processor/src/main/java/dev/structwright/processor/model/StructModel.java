package dev.structwright.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** A record with its type arguments given, or a sealed interface whose components are its cases. */
public record StructModel(
    ClassName declared, TypeName javaType, boolean sealed, List<ComponentModel> components) {}
