package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import dev.structwright.internal.classic.encode.Texts;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The parsers of texts, and of values that are written as one word. */
final class WordParsers {
  private WordParsers() {}

  static final class StringParser extends ValueParser {

    StringParser(String column, ReadSettings settings) {
      super(column, settings);
    }

    @Override
    boolean verbatim() {
      return true;
    }

    @Override
    Object quick(byte[] bytes, int from, int to) {
      return UTF8String.fromBytes(bytes, from, to - from);
    }

    /** An object or an array is kept as its JSON text. */
    @Override
    Object token(JsonParser in) throws IOException {
      return parse(JsonSyntax.text(in));
    }

    /**
     * Converts as the encoder does, which refuses the half surrogate that a JSON escape can spell.
     */
    @Override
    Object parse(String text) {
      return Texts.utf8(text, column);
    }
  }

  /** Puts a UUID in lower case, as the encoder does, so that equal ones compare equal. */
  static final class UuidParser extends ValueParser {
    UuidParser(String column, ReadSettings settings) {
      super(column, settings);
    }

    @Override
    Object parse(String text) {
      return UTF8String.fromString(text.length() == 36 ? text.toLowerCase(Locale.ROOT) : text);
    }
  }

  static final class EnumParser extends ValueParser {
    private final List<String> names;
    private final Set<UTF8String> exact;
    private final @Nullable Enum<?> fallback;

    EnumParser(EnumType<?> type, String column, ReadSettings settings) {
      super(column, settings);
      this.names = type.names();
      this.fallback = type.fallback();
      this.exact = names.stream().map(UTF8String::fromString).collect(Collectors.toSet());
    }

    @Override
    @Nullable Object quick(byte[] bytes, int from, int to) {
      UTF8String name = UTF8String.fromBytes(bytes, from, to - from);
      return exact.contains(name) ? name : null;
    }

    @Override
    Object parse(String text) {
      List<String> matches =
          names.contains(text)
              ? List.of(text)
              : names.stream()
                  .filter(
                      name ->
                          name.equalsIgnoreCase(text)
                              || name.equalsIgnoreCase(Spelling.narrow(text)))
                  .toList();
      if (matches.size() > 1) {
        throw bad(
            text,
            "could be "
                + String.join(" or ", matches)
                + ". Write it in the constant's own letter case.");
      }
      if (matches.isEmpty() && fallback != null) {
        return UTF8String.fromString(fallback.name());
      }
      if (matches.isEmpty()) {
        throw bad(
            text,
            "is none of the constants: "
                + Names.list(text, names)
                + ". Add the constant, map the text with @Convert, or name it in nullValues(...).");
      }
      return UTF8String.fromString(matches.get(0));
    }
  }

  static final class BooleanParser extends ValueParser {
    private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
    private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};

    private final boolean takesDigits;

    BooleanParser(String column, ReadSettings settings) {
      super(column, settings);
      this.takesDigits = settings.has(ReadFlag.NARROWING);
    }

    @Override
    @Nullable Object quick(byte[] bytes, int from, int to) {
      byte[] word = bytes[from] == 't' ? TRUE : FALSE;
      return Arrays.equals(bytes, from, to, word, 0, word.length)
          ? Boolean.valueOf(bytes[from] == 't')
          : null;
    }

    @Override
    Object parse(String text) {
      String word = Spelling.narrow(text);
      if (takesDigits && (word.equals("0") || word.equals("1"))) {
        return word.equals("1");
      }
      if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
        throw not(text, "true or false (@Convert can map other words)");
      }
      return word.equalsIgnoreCase("true");
    }
  }

  static final class BinaryParser extends ValueParser {
    BinaryParser(String column, ReadSettings settings) {
      super(column, settings);
    }

    @Override
    boolean verbatim() {
      return true;
    }

    @Override
    Object parse(String text) {
      try {
        return Base64.getDecoder().decode(text.replace("\r", "").replace("\n", ""));
      } catch (IllegalArgumentException e) {
        throw not(text, "Base64");
      }
    }
  }
}
