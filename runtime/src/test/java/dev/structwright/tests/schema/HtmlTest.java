package dev.structwright.tests.schema;

import static dev.structwright.testing.Frames.frame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_DOWN;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.ARROW_UP;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.TAB;

import dev.structwright.reshape.Reshape;
import dev.structwright.schema.Schemas;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page in a real browser, with real keys and clicks. */
class HtmlTest {
  private static final StructType ORDERS =
      StructType.fromDDL(
              """
              order_id bigint not null comment 'From the till',
              placed_at timestamp not null,
              customer struct<name: string not null, email: string comment 'Checked at sign-up',
                address: struct<street: string, city: string, `post.code`: string>>,
              items array<struct<sku: string not null, qty: int not null, price: decimal(9,2) comment 'Per unit, before tax'>>,
              taxes map<string, struct<rate: double>>
              """)
          .add(
              "gift",
              DataTypes.BooleanType,
              true,
              Metadata.fromJson("{\"since\":9007199254740993}"));

  @TempDir static Path folder;
  private static Browser browser;

  /** It starts for the first test, so that each is reported as skipped where there is none. */
  @BeforeEach
  void openThePage() throws Exception {
    browser = browser == null ? Browser.start(folder) : browser;
    browser.prefer("light");
    browser.open(Schemas.html(ORDERS));
  }

  @AfterEach
  void sawNoErrorAndAskedForNothingElse() throws Exception {
    if (browser != null) {
      assertThat(browser.takeLog()).isEmpty();
      assertThat(browser.takeRequests()).isNotEmpty().noneMatch(url -> url.matches("(http|ws).*"));
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private static List<String> names() {
    return browser.texts(".row .name");
  }

  private static String path() {
    return browser.texts("#path").get(0);
  }

  @Test
  void foldsByMouse() throws Exception {
    assertThat(names()).hasSize(16);
    browser.click("#collapse");
    assertThat(names())
        .containsExactly("order_id", "placed_at", "customer", "items", "taxes", "gift");
    browser.click(".row[aria-expanded]");
    assertThat(names()).containsSequence("customer", "name", "email", "address", "items");
    browser.click("#expand");
    assertThat(names()).hasSize(16);
  }

  @Test
  void worksFromTheKeyboardAlone() throws Exception {
    browser.press(TAB, TAB, TAB, ENTER, TAB, TAB);
    assertThat(browser.read("document.activeElement.id")).isEqualTo("tree");
    assertThat(names()).hasSize(6);
    browser.press(ARROW_DOWN, ARROW_DOWN, ARROW_RIGHT, ARROW_RIGHT);
    assertThat(path()).isEqualTo("customer.name");
    assertThat(browser.texts("#facts dd")).containsExactly("string", "no");
    browser.press(ARROW_LEFT, ARROW_LEFT);
    assertThat(names()).hasSize(6);
    browser.press(END);
    assertThat(browser.texts("#metadata > *")).containsExactly("since", "9007199254740993");
    browser.press(ARROW_UP, ENTER, ARROW_DOWN);
    assertThat(path()).isEqualTo("taxes{}.rate");
  }

  @Test
  void searchesNamesPathsTypesAndMetadata() throws Exception {
    browser.click("#collapse");
    Map<String, List<String>> expected =
        Map.of(
            "CITY", List.of("customer", "address", "city"),
            "address.st", List.of("customer", "address", "street"),
            "customer", List.of("customer"),
            "decimal", List.of("items", "price"),
            "till long", List.of("order_id"),
            "nowhere", List.of());
    for (Map.Entry<String, List<String>> search : new TreeMap<>(expected).entrySet()) {
      browser.press("/" + search.getKey());
      assertThat(names()).as(search.getKey()).isEqualTo(search.getValue());
      assertThat(browser.texts("#count"))
          .containsExactly((search.getValue().isEmpty() ? 0 : 1) + " of 16 fields");
      browser.press(ESCAPE);
    }
    assertThat(browser.texts("#count")).containsExactly("16 fields");
    assertThat(names()).contains("gift", "taxes").doesNotContain("rate");
  }

  @Test
  void copiesAPathThatReshapeTakes() throws Exception {
    browser.press("/post");
    browser.press(ENTER, "c");
    assertThat(
            browser.read(
                "new Promise(done => { const look = () => copied.textContent ? done(copied.textContent) : setTimeout(look); look(); })"))
        .isEqualTo("Copied");
    browser.press("/");
    browser.paste();
    String pasted = (String) browser.read("document.activeElement.value");
    assertThat(pasted).isEqualTo("customer.address.`post.code`");
    assertThat(names()).containsExactly("customer", "address", "post.code");
    assertThat(Reshape.select(frame(ORDERS), pasted).columns()).containsExactly("post.code");
  }

  @Test
  void followsTheSystemsThemeUntilItIsSwitched() throws Exception {
    String background = "getComputedStyle(document.body).backgroundColor";
    browser.press(END, ARROW_UP, ARROW_UP, ARROW_UP);
    assertThat(browser.read(background)).isEqualTo("rgb(255, 255, 255)");
    browser.screenshot(Path.of("target/schema-page.png"));
    browser.prefer("dark");
    browser.press("/ad");
    assertThat(browser.read(background)).isEqualTo("rgb(21, 24, 30)");
    browser.screenshot(Path.of("target/schema-page-dark.png"));
    browser.click("#theme");
    assertThat(browser.read(background)).isEqualTo("rgb(255, 255, 255)");
  }

  @Test
  void showsMarkupAsText() throws Exception {
    String text = "</script><!--<b id=\"bold\">&amp; {{script}} $1 \\ 😀";
    browser.open(
        Schemas.html(
            new StructType()
                .add(
                    text,
                    DataTypes.IntegerType,
                    true,
                    new MetadataBuilder().putString(text, text).build())));
    browser.press("/<b");
    assertThat(names()).containsExactly(text);
    assertThat(browser.texts("#metadata > *")).containsExactly(text, text);
    assertThat(browser.texts("b")).isEmpty();
  }

  @Test
  void drawsOnlyWhatIsNearTheViewOfFiveThousandFields() throws Exception {
    StructField[] fields =
        IntStream.range(0, 5000)
            .mapToObj(i -> DataTypes.createStructField("f" + i, DataTypes.LongType, true))
            .toArray(StructField[]::new);
    browser.open(Schemas.html(new StructType().add("all", new StructType(fields))));
    assertThat(names()).containsExactly("all");
    browser.press(ARROW_RIGHT, END);
    assertThat(path()).isEqualTo("all.f4999");
    assertThat(names()).hasSizeLessThan(300);
    browser.read("scroller.scrollTop = scroller.scrollHeight / 2");
    browser.read("'one more frame'");
    assertThat(names()).contains("f2510").hasSizeLessThan(500);
    browser.press("/f432");
    assertThat(names()).hasSize(12).contains("f432", "f4329");
  }

  /** The check after each test relies on this. */
  @Test
  void noticesAnErrorAndARequestOfAPage() throws Exception {
    browser.open("<img src='missing.png'><script>throw new Error('on purpose')</script>");
    assertThat(browser.takeLog().toString()).contains("on purpose", "missing.png");
    assertThat(browser.takeRequests()).anyMatch(url -> url.endsWith("missing.png"));
    browser.open(Schemas.html(ORDERS));
  }

  @Test
  void saysThatASchemaIsEmpty() throws Exception {
    browser.open(Schemas.html(new StructType()));
    browser.press(ARROW_DOWN, "c");
    assertThat(browser.texts("#empty:not([hidden])")).containsExactly("This schema has no fields.");
  }
}
