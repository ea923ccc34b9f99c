package dev.structwright.processor.analyze;

import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.processor.model.DefaultModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.ValueModel;
import java.util.List;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Reads what a component says about data that earlier versions of its record stored. */
record Changes(Element component, Site site) {

  /** Returns the names in {@link Formerly}. {@link Members} checks that none collides. */
  List<String> formerNames() throws Refusal {
    Written written = Written.on(component, Formerly.class);
    List<String> names = written == null ? List.of() : written.list("value", String.class);
    if (written != null && names.isEmpty()) {
      throw new Refusal(site, Tag.FORMERLY, "@Formerly lists no name.");
    }
    return names;
  }

  /** Returns the checked value of {@link WhenMissing}, or null if the component has none. */
  @Nullable DefaultModel whenMissing(
      TypeUse type, ValueModel value, @Nullable FlattenModel flatten, Layout layout)
      throws Refusal {
    Written written = Written.on(component, WhenMissing.class);
    if (written == null) {
      return null;
    }
    if (type.said() == Nullness.NULLABLE || value.hasEmpty()) {
      throw new Refusal(
          site,
          Tag.NULLABILITY,
          "@WhenMissing makes it non-null, but it is "
              + (value.hasEmpty() ? "stored as an Optional." : "marked nullable."));
    }
    DefaultModel checked =
        new DefaultJson(layout, site).value(written.get("value", String.class, ""), value);
    if (flatten != null && flatten.slots() > 0 && checked.size() > 1) {
      throw new Refusal(
          site,
          Tag.WHEN_MISSING,
          "a flattened list or map has null columns when it is empty, so its @WhenMissing must be empty too.");
    }
    return checked;
  }
}
