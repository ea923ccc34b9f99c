package dev.structwright.internal.history;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.schema.Problems;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.record.RecordSchema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks a record against the versions in a folder, and adds its own if that is new. */
public final class History {
  /** Names match as they do by Spark's default. */
  static final Names NAMES = new Names(false);

  private History() {}

  public static void check(Path folder, RecordSchema<?> schema) {
    RecordType<?> record = Descriptors.behind(schema);
    StoredStruct present = StoredLayout.of(record);
    while (true) {
      HistoryFolder stored = HistoryFolder.read(folder);
      Map<String, StoredStruct> versions = new LinkedHashMap<>(stored.versions());
      boolean known = versions.containsValue(present);
      if (!known) {
        // The next check will find this version stored, and must come to the same result.
        versions.put("its present version", present);
      }
      refuseUnreadable(versions, record, folder);
      // If another check has added a version meanwhile, the record must read that one too.
      if (known || stored.add(present)) {
        return;
      }
    }
  }

  private static void refuseUnreadable(
      Map<String, StoredStruct> versions, RecordType<?> record, Path folder) {
    Map<Finding, List<String>> files = new LinkedHashMap<>();
    versions.forEach(
        (file, version) ->
            findings(version, record)
                .forEach(
                    finding -> files.computeIfAbsent(finding, key -> new ArrayList<>()).add(file)));
    Problems problems = new Problems("the row");
    files.forEach(
        (finding, names) ->
            problems.add(
                finding.path(), "in " + String.join(", ", names) + " " + finding.problem()));
    problems.check(
        record.recordClass().getSimpleName()
            + " would not read all the data of the versions in "
            + folder
            + ":",
        "\nIf no data of a version is left, delete its file.");
  }

  private static Set<Finding> findings(StoredStruct version, RecordType<?> record) {
    CheckSite row = new CheckSite("", true, null, new LinkedHashSet<>());
    List<Binding> bindings = Binder.attempt(version.type(), record.shape(), NAMES);
    if (Binding.readNothing(bindings)) {
      row.refuseType(
          "has none of the record's columns, but: "
              + Names.list("", List.of(version.type().fieldNames()))
              + ". Name them in @Formerly, or give another table's record a folder of its own.");
    }
    new StructCheck(version, row).check(bindings, record);
    return row.findings();
  }
}
