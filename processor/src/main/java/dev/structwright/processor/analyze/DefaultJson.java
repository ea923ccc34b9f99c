package dev.structwright.processor.analyze;

import dev.structwright.annotations.WhenMissing;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.DefaultModel;
import dev.structwright.processor.model.SlotModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads the text of {@link WhenMissing} as a value of the stored type. A nested value is JSON. */
record DefaultJson(Layout layout, Site site) {
  private static final DefaultModel NULL = new DefaultModel.Null();

  DefaultModel value(String text, ValueModel type) throws Refusal {
    if (layout.levels(type) == 0) {
      return scalar(text, type.stored());
    }
    try (JsonParser in = MetaJson.parser(text)) {
      in.nextToken();
      DefaultModel value = value(in, type.stored());
      if (in.nextToken() != null) {
        throw refusal("more follows the value.");
      }
      return value;
    } catch (JacksonException e) {
      throw refusal(MetaJson.reason(e) + ".");
    }
  }

  private DefaultModel slot(JsonParser in, SlotModel slot) throws Refusal {
    return in.currentToken() == JsonToken.VALUE_NULL && mayBeNull(slot)
        ? NULL
        : value(in, slot.value().stored());
  }

  private static boolean mayBeNull(SlotModel slot) {
    return slot.nullable() || slot.value().hasEmpty();
  }

  private DefaultModel value(JsonParser in, ValueModel type) throws Refusal {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT && type instanceof ValueModel.Struct struct) {
      return struct(in, layout.get(struct));
    }
    if (token == JsonToken.START_OBJECT && type instanceof ValueModel.Mapping map) {
      return map(in, map);
    }
    if (token == JsonToken.START_ARRAY && type instanceof ValueModel.Sequence sequence) {
      List<DefaultModel> elements = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        elements.add(slot(in, sequence.element()));
      }
      return new DefaultModel.Parts(elements);
    }
    if (token == null || token == JsonToken.VALUE_NULL || token.isStructStart()) {
      throw refusal(
          (token == null ? "nothing" : in.getString())
              + " stands where "
              + type.javaType()
              + " should.");
    }
    return scalar(in.getString(), type);
  }

  private DefaultModel map(JsonParser in, ValueModel.Mapping map) throws Refusal {
    List<DefaultModel> parts = new ArrayList<>();
    Set<DefaultModel> keys = new HashSet<>();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      DefaultModel key = value(name, map.key());
      if (!keys.add(key)) {
        throw refusal("the key \"" + name + "\" is given twice.");
      }
      in.nextToken();
      parts.add(key);
      parts.add(slot(in, map.value()));
    }
    return new DefaultModel.Parts(parts);
  }

  private DefaultModel struct(JsonParser in, StructModel struct) throws Refusal {
    Map<String, DefaultModel> given = new HashMap<>();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      ComponentModel component = component(struct, name);
      in.nextToken();
      if (given.put(name, field(in, struct, component)) != null) {
        throw refusal("the key \"" + name + "\" is given twice.");
      }
    }
    List<DefaultModel> fields = new ArrayList<>();
    for (ComponentModel component : struct.components()) {
      DefaultModel value = given.getOrDefault(component.column(), NULL);
      value =
          value.equals(NULL) && component.whenMissing() != null ? component.whenMissing() : value;
      if (value.equals(NULL) && !mayBeNull(component.slot())) {
        throw refusal(
            "the non-null \""
                + component.column()
                + "\" of "
                + struct.javaType()
                + " has no value.");
      }
      fields.add(value);
    }
    if (struct.sealed() && fields.stream().filter(field -> !field.equals(NULL)).count() != 1) {
      throw refusal("exactly one case of " + struct.javaType() + " must be set.");
    }
    return new DefaultModel.Parts(fields);
  }

  private ComponentModel component(StructModel struct, String name) throws Refusal {
    return struct.components().stream()
        .filter(component -> component.column().equals(name))
        .findFirst()
        .orElseThrow(() -> refusal(struct.javaType() + " has no column \"" + name + "\"."));
  }

  private DefaultModel field(JsonParser in, StructModel owner, ComponentModel component)
      throws Refusal {
    if (in.currentToken() == JsonToken.VALUE_NULL) {
      return NULL;
    }
    // A case without components is stored as a boolean.
    if (owner.sealed()
        && component.slot().value() instanceof ValueModel.Struct each
        && layout.get(each).components().isEmpty()) {
      if (in.currentToken() != JsonToken.VALUE_TRUE) {
        throw refusal(
            "the case " + component.column() + " has no components, so its value is true.");
      }
      return new DefaultModel.Text("true");
    }
    return value(in, component.slot().value().stored());
  }

  private DefaultModel scalar(String text, ValueModel type) throws Refusal {
    String checked = DefaultScalars.checked(text, type);
    if (checked == null) {
      throw refusal("\"" + text + "\" is not " + DefaultScalars.expected(type) + ".");
    }
    return new DefaultModel.Text(checked);
  }

  private Refusal refusal(String finding) {
    return new Refusal(site, Tag.WHEN_MISSING, "in @WhenMissing, " + finding);
  }
}
