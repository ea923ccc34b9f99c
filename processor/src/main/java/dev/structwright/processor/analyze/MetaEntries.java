package dev.structwright.processor.analyze;

import dev.structwright.annotations.Meta;
import dev.structwright.processor.model.MetaModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Checks a component's {@link Meta} annotations. */
final class MetaEntries {
  private static final List<String> VALUES =
      List.of("value", "longValue", "doubleValue", "booleanValue");

  private MetaEntries() {}

  static List<MetaModel> of(Element component, Site site, Set<Problem> problems) {
    List<Written> all =
        new ArrayList<>(Stream.ofNullable(Written.on(component, Meta.class)).toList());
    Written repeated = Written.on(component, Meta.List.class);
    if (repeated != null) {
      all.addAll(repeated.list("value", Written.class));
    }
    List<MetaModel> entries = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Written written : all) {
      try {
        entries.add(written.has("json") ? json(written, keys, site) : entry(written, keys, site));
      } catch (Refusal refusal) {
        refusal.addTo(problems);
      }
    }
    return entries;
  }

  private static MetaModel json(Written written, Set<String> keys, Site site) throws Refusal {
    if (written.values().size() > 1) {
      throw new Refusal(site, Tag.META, "a @Meta has json beside a key or a value.");
    }
    String text = written.get("json", String.class, "");
    for (String key : MetaJson.keys(text, site)) {
      claim(key, keys, site);
    }
    return new MetaModel.Json(text);
  }

  private static MetaModel entry(Written written, Set<String> keys, Site site) throws Refusal {
    String key = written.get("key", String.class, "");
    if (key.isEmpty()) {
      throw new Refusal(site, Tag.META, "a @Meta has no key.");
    }
    List<String> given = VALUES.stream().filter(written::has).toList();
    if (given.size() != 1) {
      throw new Refusal(
          site,
          Tag.META,
          "the @Meta \""
              + key
              + "\" has "
              + (given.isEmpty() ? "no value" : String.join(" and ", given))
              + ".");
    }
    Object value = written.get(given.get(0), Object.class, "");
    // A compiler may hand over the 1 of "longValue = 1" as an int.
    if (value instanceof Number number) {
      value =
          given.contains("longValue") ? (Object) number.longValue() : (Object) number.doubleValue();
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw new Refusal(
          site, Tag.META, "the @Meta \"" + key + "\" is " + number + ", which Spark cannot store.");
    }
    if (key.equals("comment") && !(value instanceof String)) {
      throw new Refusal(
          site, Tag.META, "the @Meta \"comment\" is Spark's column comment, and must be text.");
    }
    claim(key, keys, site);
    return new MetaModel.Entry(key, value);
  }

  private static void claim(String key, Set<String> keys, Site site) throws Refusal {
    if (!keys.add(key)) {
      throw new Refusal(site, Tag.META, "the @Meta key \"" + key + "\" is given twice.");
    }
  }
}
