package dev.structwright.internal.files.value;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads names such as EST, each of which stands for one offset all year. Java takes such a name for
 * some region that uses it, and would then apply that region's summer time.
 */
final class ZoneNames {
  /** The zone names of RFC 5322, except CST, which also means China Standard Time. */
  private static final Map<String, Integer> HOURS_IN_MAIL =
      Map.of(
          "UTC", 0, "GMT", 0, "EST", -5, "EDT", -4, "CDT", -5, "MST", -7, "MDT", -6, "PST", -8,
          "PDT", -7);

  /** Matches a zone's name, but not a part of an id such as EST5EDT or Asia/Tokyo. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![A-Z/_]|[A-Z]\\d)[A-Z][A-Z .&'-]*(?<=[A-Z])(?![A-Z/_]|\\d[A-Z]|[+-]\\d)");

  /** For each name in capitals, the regions that use it and its offset there today. */
  private static final Map<String, Map<ZoneId, ZoneOffset>> USES = uses();

  private ZoneNames() {}

  private static Map<String, Map<ZoneId, ZoneOffset>> uses() {
    Map<String, Map<ZoneId, ZoneOffset>> uses = new HashMap<>();
    for (String id : ZoneId.getAvailableZoneIds()) {
      TimeZone zone = TimeZone.getTimeZone(id);
      // A region that has given up summer time still has a name for it, so assume one hour.
      int saving = zone.getDSTSavings() == 0 ? 3_600_000 : zone.getDSTSavings();
      for (boolean summer : List.of(true, false)) {
        int millis = zone.getRawOffset() + (summer ? saving : 0);
        for (int style : List.of(TimeZone.SHORT, TimeZone.LONG)) {
          String name = zone.getDisplayName(summer, style, Locale.US).toUpperCase(Locale.ROOT);
          uses.computeIfAbsent(name, key -> new HashMap<>())
              .put(ZoneId.of(id), ZoneOffset.ofTotalSeconds(millis / 1000));
        }
      }
    }
    return uses;
  }

  /**
   * Returns the zone that {@code text} means, or null if its name has stood for several offsets.
   *
   * @param parsed the zone that Java took it for
   * @param home the reader's zone, which settles a name that several regions use
   */
  static @Nullable ZoneId meant(String text, LocalDateTime time, ZoneId parsed, ZoneId home) {
    String name = nameIn(text.toUpperCase(Locale.ROOT));
    Map<ZoneId, ZoneOffset> uses = USES.get(name);
    if (uses == null) {
      return parsed;
    }
    if (uses.containsKey(home) && isAsToday(home, time)) {
      return uses.get(home);
    }
    Integer hours = HOURS_IN_MAIL.get(name);
    if (hours != null) {
      return ZoneOffset.ofHours(hours);
    }
    Set<ZoneOffset> offsets = new HashSet<>(uses.values());
    return offsets.size() == 1 && isAsToday(parsed, time) ? offsets.iterator().next() : null;
  }

  /** Returns the longest run of words in {@code text} that is a name, or an empty text. */
  private static String nameIn(String text) {
    String longest = "";
    for (Matcher run = NAME.matcher(text); run.find(); ) {
      List<String> words = List.of(run.group().split(" ", -1));
      for (int from = 0; from < words.size(); from++) {
        for (int to = from + 1; to <= words.size(); to++) {
          String name = String.join(" ", words.subList(from, to));
          longest = name.length() > longest.length() && USES.containsKey(name) ? name : longest;
        }
      }
    }
    return longest;
  }

  private static boolean isAsToday(ZoneId zone, LocalDateTime time) {
    ZoneOffset then = zone.getRules().getStandardOffset(time.atZone(zone).toInstant());
    return then.getTotalSeconds() * 1000 == TimeZone.getTimeZone(zone).getRawOffset();
  }
}
