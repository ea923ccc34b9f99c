package dev.structwright.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.structwright.processor.model.AliasModel;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.DefaultModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.MetaModel;
import dev.structwright.processor.model.SlotModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the class that describes one struct, and calls its accessors and its constructor. */
record TypeEmitter(Nested nested) {
  /**
   * The types with a reading and a writing method of their own, which spares a box or a dispatch.
   */
  private static final Map<TypeName, String> DIRECT =
      Map.of(
          TypeName.BOOLEAN,
          "Boolean",
          TypeName.BYTE,
          "Byte",
          TypeName.SHORT,
          "Short",
          TypeName.INT,
          "Int",
          TypeName.LONG,
          "Long",
          TypeName.FLOAT,
          "Float",
          TypeName.DOUBLE,
          "Double",
          ClassName.get(String.class),
          "String");

  TypeSpec.Builder type(StructModel struct, int id) {
    ClassName name = nested.of(id, "Type");
    List<CodeBlock> arguments = new ArrayList<>();
    arguments.add(CodeBlock.of("$T.class", struct.declared()));
    for (ComponentModel component : struct.components()) {
      arguments.add(
          struct.sealed() ? value(component.slot().value()) : component(struct, component));
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(
                Api.of(struct.sealed() ? Api.SEALED_TYPE : Api.RECORD_TYPE, struct.javaType()))
            .addField(
                FieldSpec.builder(name, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", name)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addStatement("super(\n$L)", CodeBlock.join(arguments, ",\n"))
                    .build());
    return struct.sealed() ? type : type.addMethod(write(struct)).addMethod(read(struct));
  }

  private static MethodSpec write(StructModel struct) {
    MethodSpec.Builder method =
        override("write", Modifier.PROTECTED)
            .addParameter(struct.javaType(), "value")
            .addParameter(Api.FIELD_WRITER, "out");
    for (int i = 0; i < struct.components().size(); i++) {
      ComponentModel component = struct.components().get(i);
      method.addStatement("out.write$L($L, value.$N())", direct(component), i, component.name());
    }
    return method.build();
  }

  private static MethodSpec read(StructModel struct) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (ComponentModel component : struct.components()) {
      String direct = direct(component);
      TypeName type = component.slot().value().javaType();
      // Each argument has exactly its component's type, so no other constructor can be chosen.
      arguments.add(
          direct.isEmpty()
              ? CodeBlock.of(
                  "\n$Lin.<$T>read($L)",
                  type.isPrimitive() ? "(" + type + ") " : "",
                  type.box(),
                  arguments.size())
              : CodeBlock.of("\nin.read$L($L)", direct, arguments.size()));
    }
    return override("read", Modifier.PROTECTED)
        .returns(struct.javaType())
        .addParameter(Api.FIELD_READER, "in")
        .addStatement("return new $T($L)", struct.javaType(), CodeBlock.join(arguments, ","))
        .build();
  }

  private static String direct(ComponentModel component) {
    return component.slot().value() instanceof ValueModel.Scalar scalar
        ? DIRECT.getOrDefault(scalar.javaType(), "")
        : "";
  }

  static MethodSpec.Builder override(String name, Modifier access) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(access);
  }

  private CodeBlock component(StructModel struct, ComponentModel component) {
    String factory =
        switch (direct(component)) {
          case "Byte", "Short", "Int", "Long" -> "whole";
          case "Float", "Double" -> "floating";
          case "Boolean" -> "truth";
          default -> "of";
        };
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$T.<$T>$L($S, value -> value.$N(),$W$L)",
                Api.COMPONENT,
                struct.javaType(),
                factory,
                component.column(),
                component.name(),
                slot(component.slot()));
    for (MetaModel meta : component.metadata()) {
      if (meta instanceof MetaModel.Entry entry) {
        String format =
            entry.value() instanceof String ? "$S" : entry.value() instanceof Long ? "$LL" : "$L";
        code.add("$Z.meta($S, " + format + ")", entry.key(), entry.value());
      } else {
        code.add("$Z.metaJson($S)", ((MetaModel.Json) meta).text());
      }
    }
    if (component.flatten() != null) {
      code.add(flatten(component.flatten()));
    }
    if (!component.formerNames().isEmpty()) {
      code.add("$Z.formerly($L)", texts(component.formerNames()));
    }
    if (!component.formerPrefixes().isEmpty()) {
      code.add("$Z.formerPrefixes($L)", texts(component.formerPrefixes()));
    }
    List<String> aliases = component.aliases().stream().map(AliasModel::name).toList();
    if (!aliases.isEmpty()) {
      code.add("$Z.aliases($L)", texts(aliases));
    }
    if (!component.prefixes(aliases).isEmpty()) {
      code.add("$Z.aliasPrefixes($L)", texts(component.prefixes(aliases)));
    }
    if (component.whenMissing() != null) {
      code.add("$Z.whenMissing($L)", constant(component.whenMissing()));
    }
    return code.build();
  }

  private static CodeBlock flatten(FlattenModel flatten) {
    if (flatten.slots() == 0) {
      return CodeBlock.of("$Z.flatten($S)", flatten.prefix());
    }
    return flatten.times() > 0
        ? CodeBlock.of(
            "$Z.flattenTimes($S, $S, $L)", flatten.prefix(), flatten.separator(), flatten.times())
        : CodeBlock.of(
            "$Z.flattenKeys($S, $S,$W$L)",
            flatten.prefix(),
            flatten.separator(),
            texts(flatten.keys()));
  }

  private static CodeBlock texts(List<String> texts) {
    return texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock constant(DefaultModel value) {
    if (value instanceof DefaultModel.Parts nested) {
      return CodeBlock.of(
          "new $T[] {$L}",
          Object.class,
          nested.parts().stream().map(TypeEmitter::constant).collect(CodeBlock.joining(",$W")));
    }
    return value instanceof DefaultModel.Text scalar
        ? CodeBlock.of("$S", scalar.text())
        : CodeBlock.of("null");
  }

  private CodeBlock slot(SlotModel slot) {
    return CodeBlock.of("$L.$L()", value(slot.value()), slot.nullable() ? "nullable" : "required");
  }

  private CodeBlock value(ValueModel value) {
    if (value instanceof ValueModel.Struct struct) {
      return CodeBlock.of("$T.INSTANCE", nested.of(struct.id(), "Type"));
    }
    return CodeBlock.of("$T.$L", Api.VALUE_TYPES, tableEntry(value));
  }

  private CodeBlock tableEntry(ValueModel value) {
    if (value instanceof ValueModel.Scalar scalar) {
      return CodeBlock.of("of($T.class)", scalar.javaType().box());
    }
    if (value instanceof ValueModel.Decimal decimal) {
      return CodeBlock.of("decimal($L, $L)", decimal.precision(), decimal.scale());
    }
    if (value instanceof ValueModel.Maybe maybe) {
      return maybe.content() instanceof ValueModel.Scalar scalar && scalar.javaType().isPrimitive()
          ? CodeBlock.of("OPTIONAL_$L", scalar.kind().name())
          : CodeBlock.of("optional($L)", value(maybe.content()));
    }
    if (value instanceof ValueModel.Mapping map) {
      return CodeBlock.of("map($L, $L)", value(map.key()), slot(map.value()));
    }
    if (value instanceof ValueModel.Converted converted) {
      return CodeBlock.of(
          "converted(new $T(), $L)", converted.converter(), value(converted.column()));
    }
    if (value instanceof ValueModel.Wrapped wrapped) {
      return scalarRecord(wrapped);
    }
    if (value instanceof ValueModel.Enumeration choices && choices.fallback() != null) {
      return CodeBlock.of("enumOf($T.class, $S)", value.javaType(), choices.fallback());
    }
    return value instanceof ValueModel.Sequence sequence
        ? sequence(sequence)
        : CodeBlock.of("enumOf($T.class)", value.javaType());
  }

  private CodeBlock scalarRecord(ValueModel.Wrapped wrapped) {
    TypeName record = wrapped.javaType();
    TypeName content = wrapped.content().javaType();
    // The argument has exactly the component's type, so no other constructor can be chosen.
    return CodeBlock.of(
        "<$T, $T>scalarRecord($T.class,$Wvalue -> value.$N(),$Wvalue -> new $T$L($Lvalue),$W$L)",
        record,
        content.box(),
        Api.erasure(record),
        wrapped.component(),
        Api.erasure(record),
        record instanceof ParameterizedTypeName ? "<>" : "",
        content.isPrimitive() ? "(" + content + ") " : "",
        value(wrapped.content()));
  }

  private CodeBlock sequence(ValueModel.Sequence sequence) {
    SlotModel element = sequence.element();
    if (sequence.container() != ValueModel.Container.ARRAY) {
      return CodeBlock.of(
          "$L($L)", sequence.container().name().toLowerCase(Locale.ROOT), slot(element));
    }
    return element.value().javaType().isPrimitive()
        ? CodeBlock.of("primitiveArray($T.class, $L)", sequence.javaType(), value(element.value()))
        : CodeBlock.of("array($T.class, $L)", Api.erasure(sequence.javaType()), slot(element));
  }
}
