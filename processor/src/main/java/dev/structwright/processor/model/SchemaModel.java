package dev.structwright.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * One annotated record and all that it reaches.
 *
 * @param structs each record and sealed interface once, after those it uses; the root is last
 */
public record SchemaModel(ClassName schemaClass, boolean isPublic, List<StructModel> structs) {
  /** Returns the annotated record. */
  public ValueModel.Struct root() {
    int last = structs.size() - 1;
    return new ValueModel.Struct(structs.get(last).javaType(), last);
  }
}
