package dev.structwright.tests.toolchain;

import dev.structwright.testing.Javac;

/** Records that use every annotation, and an application's record that reaches them. */
final class Library {
  static final String SCHEMA = "app.AppSchema";

  private Library() {}

  static Javac addLibrary(Javac build) {
    return build
        // It comes first, so javac 17 meets the last case of Pay before the others.
        .source("lib.Till", "import lib.Pay.Cash; class Till { Cash last; }")
        .source(
            "lib.Pay",
            """
            public sealed interface Pay {
              record Voucher(int n) implements Pay {}
              record Card(int n) implements Pay {}
              record Cash(int n) implements Pay {}
            }
            """)
        .source(
            "lib.Form",
            """
            import javax.annotation.CheckForNull;
            import javax.annotation.Nonnull;
            import javax.annotation.meta.When;
            import javax.validation.constraints.NotNull;

            @NullUnmarked
            public record Form(
                @NotNull(groups = Form.Update.class) Long id, @NotNull String[] lines, List<@NotNull(groups = Form.Update.class) String> drafts,
                List<@NotNull @NotNull(groups = Form.Update.class) String> names, @Nonnull(when = When.MAYBE) String hint, Strict strict) {
              public interface Update {}
              @NullMarked public record Strict(@CheckForNull String a, String b) {}
            }
            """)
        .file(
            "lib.shop.package-info",
            """
            @SparkDefaults(nonNull = true, naming = Naming.SNAKE_CASE, converters = {Sale.AsText.class})
            package lib.shop;
            import dev.structwright.annotations.*;
            """)
        .source(
            "lib.shop.Sale",
            """
            import com.fasterxml.jackson.annotation.*;
            public record Sale(
                Id saleId, @JsonProperty("who") @JsonAlias({"by", "from"}) String soldBy, @Nullable String sideNote,
                List<StringBuilder> drafts, lib.Part.Box<StringBuilder> boxed, Own own) {
              @Scalar public record Id(@Precision(9) java.math.BigDecimal value) {}
              @SparkSchema(nonNull = false, naming = Naming.AS_IS) public record Own(String someText, int first, int second) {
                public Own(String someText, @JsonProperty("one") int first, int second) { this.someText = someText; this.first = first; this.second = second; }
                @JsonProperty("two") @Override public int second() { return second; }
              }
              public static final class AsText implements Converter<StringBuilder, String> {
                @Override public String toColumn(StringBuilder value) { return value.toString(); }
                @Override public StringBuilder fromColumn(String column) { return new StringBuilder(column); }
              }
            }
            """)
        .file("lib.package-info", "@org.jspecify.annotations.NullMarked package lib;")
        .source(
            "lib.Part",
            """
            @SparkSchema(naming = Naming.SNAKE_CASE)
            public record Part(
                String partId, @Nullable String note, List<@Nullable String> tags, @Nullable String[] loose, String @Nullable [] absent,
                Map<String, List<@Nullable Long>> deep, Box<@Nullable Kind> boxed, @Name("the $ name") int named,
                @Meta(key = "a", longValue = 1) @Meta(json = "{\\"b\\": [true]}") @Precision(value = 9, scale = 3) java.math.BigDecimal cost,
                @Flatten(keys = {"x", "y"}, separator = "_") Map<String, Integer> spread, @Convert(Part.Text.class) java.net.URI link,
                Shape shape, Loose other) {
              static final long WIDE_CONSTANT = 1L << 40;

              @Override public @Nullable String note() { return note; }

              public enum Kind { A, B }
              public record Box<T extends @Nullable Object>(T value) {}
              public sealed interface Shape permits Square, Dot {}
              public record Dot() implements Shape {}
              public record Square(double side) implements Shape {}
              @NullUnmarked public record Loose(String a, @NonNull String b, @Required String c) {}
              public static final class Text implements Converter<java.net.URI, String> {
                @Override public String toColumn(java.net.URI value) { return value.toString(); }
                @Override public java.net.URI fromColumn(String column) { return java.net.URI.create(column); }
              }
            }
            """);
  }

  static Javac addApp(Javac build) {
    return build.source(
        "app.App",
        "@SparkSchema public record App(@Flatten lib.Part part, List<lib.Part.Box<lib.Part.Box<String>>> boxes, lib.Pay pay, lib.Form form, lib.shop.Sale sale) {}");
  }
}
