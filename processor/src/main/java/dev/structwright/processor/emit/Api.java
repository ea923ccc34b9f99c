package dev.structwright.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;

/** The classes that generated code names. None is from Catalyst or Scala. */
final class Api {
  static final ClassName DATASET = ClassName.get("org.apache.spark.sql", "Dataset");
  static final ClassName ENCODER = ClassName.get("org.apache.spark.sql", "Encoder");
  static final ClassName ROW = ClassName.get("org.apache.spark.sql", "Row");
  static final ClassName SPARK_SESSION = ClassName.get("org.apache.spark.sql", "SparkSession");
  static final ClassName STRUCT_TYPE = ClassName.get("org.apache.spark.sql.types", "StructType");

  static final ClassName RECORD_READER = ours("read", "RecordReader");
  static final ClassName RECORD_SCHEMA = ours("record", "RecordSchema");

  static final ClassName COMPONENT = ours("internal.encode", "Component");
  static final ClassName FIELD_READER = ours("internal.encode", "FieldReader");
  static final ClassName FIELD_WRITER = ours("internal.encode", "FieldWriter");
  static final ClassName RECORD_TYPE = ours("internal.encode", "RecordType");
  static final ClassName SEALED_TYPE = ours("internal.encode", "SealedType");
  static final ClassName VALUE_TYPES = ours("internal.encode", "ValueTypes");

  static final ClassName OPTICS = ours("internal.lens", "Optics");
  static final ClassName RECORD_EDITS = ours("lens", "RecordEdits");
  static final ClassName ROUTE = ours("internal.lens", "Route");

  private Api() {}

  static ClassName ours(String subpackage, String name) {
    return ClassName.get("dev.structwright." + subpackage, name);
  }

  static TypeName of(ClassName generic, TypeName... arguments) {
    return ParameterizedTypeName.get(generic, arguments);
  }

  /** Returns the type as it stands in a class literal. */
  static TypeName erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erasure(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }
}
