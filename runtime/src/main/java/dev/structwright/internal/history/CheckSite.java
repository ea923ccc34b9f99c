package dev.structwright.internal.history;

import dev.structwright.internal.core.path.FieldPath;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where in the present record a check stands, and where its findings go.
 *
 * @param reached whether any stored value is read here. Types must fit even where none is.
 * @param keys the path of the map's keys that this place is in, or null if it is in none
 */
record CheckSite(String path, boolean reached, @Nullable String keys, Set<Finding> findings) {
  CheckSite at(String other) {
    return new CheckSite(other, reached, keys, findings);
  }

  CheckSite reachedIf(boolean condition) {
    return new CheckSite(path, reached && condition, keys, findings);
  }

  /** Returns the place of the keys of the map that is here. */
  CheckSite inKeys() {
    String inside = FieldPath.keys(path);
    return new CheckSite(inside, reached, inside, findings);
  }

  /** Notes a problem that refuses the plan, whatever the rows hold. */
  void refuseType(String problem) {
    findings.add(new Finding(path, problem));
  }

  /** Notes a problem with some of the values that are read here. */
  void refuseValues(String problem) {
    if (reached) {
      findings.add(new Finding(path, problem));
    }
  }

  /** Notes that two stored values read as one here, which matters only in the keys of a map. */
  void noteMerge(String reason, String remedy) {
    if (keys != null) {
      at(keys)
          .refuseValues(
              "can hold two keys that now read as one, because " + reason + ". " + remedy);
    }
  }
}
