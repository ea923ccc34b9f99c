package dev.structwright.processor.analyze;

import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.FlattenModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Gathers one struct's components, and refuses those that collide or pass a limit. */
final class Members {
  /** What the generated constructor can list within the JVM's 64 KB for a method. */
  private static final int MOST_CONSTANTS = 3_000;

  private final Layout layout;
  private final Set<Problem> problems;
  private final List<ComponentModel> components = new ArrayList<>();
  private final Map<String, Column> nested = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Column> flat = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long columns;
  private int constants;
  private boolean sound = true;

  /** Analyzes the component that has a given column name. */
  interface Member {
    ComponentModel analyze(String column) throws Refusal;
  }

  private record Column(String name, boolean former, Site site) {
    String label() {
      return (former ? "former name \"" : "column \"") + name + "\"";
    }
  }

  Members(Layout layout, Set<Problem> problems) {
    this.layout = layout;
    this.problems = problems;
  }

  void add(Site site, String column, Member member) {
    attempt(() -> claim(nested, new Column(column, false, site)));
    attempt(
        () -> {
          ComponentModel component = member.analyze(column);
          count(component, site);
          components.add(component);
          // A name that was taken has been reported once.
          if (Objects.requireNonNull(nested.get(column)).site().label().equals(site.label())) {
            for (String former : component.formerNames()) {
              claim(nested, new Column(former, true, site));
            }
            for (Layout.FlatName name : layout.flatNames(component, alias -> false)) {
              if (!name.piece()) {
                claim(flat, new Column(name.name(), name.former(), site));
              }
            }
          }
        });
  }

  boolean isSound() {
    return sound;
  }

  List<ComponentModel> components() {
    return List.copyOf(components);
  }

  interface Step {
    void run() throws Refusal;
  }

  /** Runs a check, and returns whether it passed. If not, its refusal is noted. */
  boolean attempt(Step step) {
    try {
      step.run();
      return true;
    } catch (Refusal refusal) {
      refusal.addTo(problems);
      sound = false;
      return false;
    }
  }

  private void count(ComponentModel component, Site site) throws Refusal {
    long allColumns = columns + layout.columns(component);
    if (allColumns > Layout.MOST_COLUMNS) {
      throw new Refusal(
          site,
          Tag.LIMIT,
          String.format(
              Locale.ROOT,
              "this makes %,d columns, and the limit is %,d.",
              allColumns,
              Layout.MOST_COLUMNS));
    }
    FlattenModel flatten = component.flatten();
    int allConstants =
        constants
            + component.metadata().size()
            + (flatten == null ? 0 : flatten.keys().size())
            + component.formerNames().size()
            + component.formerPrefixes().size()
            + (component.whenMissing() == null ? 0 : component.whenMissing().size());
    if (allConstants > MOST_CONSTANTS) {
      throw new Refusal(
          site,
          Tag.LIMIT,
          String.format(
              Locale.ROOT,
              "this makes %,d @Flatten keys, @Meta entries, former names and @WhenMissing values in one record, and the limit is %,d.",
              allConstants,
              MOST_CONSTANTS));
    }
    columns = allColumns;
    constants = allConstants;
  }

  private static void claim(Map<String, Column> taken, Column column) throws Refusal {
    Column other = taken.putIfAbsent(column.name(), column);
    if (other != null) {
      throw new Refusal(
          column.site(),
          column.former() || other.former() ? Tag.FORMERLY : Tag.DUPLICATE_COLUMN,
          "its "
              + column.label()
              + " collides with "
              + (other.former() ? "the " + other.label() : "\"" + other.name() + "\"")
              + " of "
              + other.site().label()
              + (column.name().equals(other.name())
                  ? "."
                  : ", because Spark ignores letter case."));
    }
  }
}
