package dev.structwright.processor.analyze;

import dev.structwright.annotations.Flatten;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.ScalarKind;
import dev.structwright.processor.model.ValueModel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Checks a {@link Flatten} against the type it stands on. */
final class Flattening {
  private Flattening() {}

  static @Nullable FlattenModel of(
      Element component, String column, ValueModel value, Layout layout, Site site) throws Refusal {
    Written written = Written.on(component, Flatten.class);
    if (written == null) {
      return null;
    }
    int times = written.get("times", Integer.class, 0);
    List<String> keys = written.list("keys", String.class);
    ValueModel stored = value.stored();
    if (stored instanceof ValueModel.Struct) {
      require(times == 0 && keys.isEmpty(), site, "a record takes neither times nor keys.");
    } else if (stored instanceof ValueModel.Sequence sequence && sequence.container().isIndexed()) {
      require(keys.isEmpty(), site, "a list or array takes no keys.");
      require(times > 0, site, "a list or array needs times of at least 1.");
    } else if (stored instanceof ValueModel.Mapping map) {
      require(times == 0, site, "a map takes no times.");
      checkKeys(keys, map.key().stored(), site);
    } else {
      throw new Refusal(site, Tag.FLATTEN_TYPE, stored.javaType() + " cannot be flattened.");
    }
    if (Layout.content(value) instanceof ValueModel.Struct struct
        && layout.get(struct).components().isEmpty()) {
      throw new Refusal(
          site,
          Tag.FLATTEN_TYPE,
          struct.javaType() + " has no components, so it would leave no column.");
    }
    String separator = written.get("separator", String.class, ".");
    String prefix = written.get("prefix", String.class, "");
    boolean omitted = written.get("omitPrefix", Boolean.class, false);
    require(
        !omitted || prefix.isEmpty(), site, "prefix and omitPrefix exclude each other; keep one.");
    return new FlattenModel(
        omitted ? "" : (prefix.isEmpty() ? column : prefix) + separator, separator, times, keys);
  }

  private static void checkKeys(List<String> keys, ValueModel type, Site site) throws Refusal {
    if (!(type instanceof ValueModel.Enumeration
        || (type instanceof ValueModel.Scalar scalar && scalar.kind() == ScalarKind.STRING))) {
      throw new Refusal(
          site,
          Tag.FLATTEN_TYPE,
          "only a map with String or enum keys can be flattened, and this one has "
              + type.javaType()
              + ".");
    }
    require(!keys.isEmpty(), site, "a map needs at least one key.");
    Set<String> seen = new HashSet<>();
    for (String key : keys) {
      require(seen.add(key), site, "the key \"" + key + "\" is listed twice.");
      if (type instanceof ValueModel.Enumeration choices && !choices.constants().contains(key)) {
        throw new Refusal(
            site,
            Tag.FLATTEN_OPTIONS,
            "the key \"" + key + "\" is none of the constants " + choices.constants() + ".");
      }
    }
  }

  private static void require(boolean holds, Site site, String finding) throws Refusal {
    if (!holds) {
      throw new Refusal(site, Tag.FLATTEN_OPTIONS, finding);
    }
  }
}
