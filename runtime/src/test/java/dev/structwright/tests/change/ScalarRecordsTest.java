package dev.structwright.tests.change;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.Scalar;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.SchemaHistory;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScalarRecordsTest {
  @TempDir Path folder;

  @Scalar
  record Id(long value) {
    /** Generated code must not pick this one. */
    Id(Long boxed) {
      this(-1L);
    }
  }

  @Scalar
  record Email(String text) {
    Email {
      if (text != null && !text.contains("@")) {
        throw new IllegalArgumentException("no @");
      }
    }
  }

  @Scalar
  record Price(@Precision(value = 9, scale = 2) BigDecimal amount) {}

  @Scalar
  @SuppressWarnings("UnusedTypeParameter") // It says only what the id refers to.
  record Ref<T>(Id id) {}

  @Scalar
  record Labels(List<String> all) {}

  enum Size {
    S,
    M
  }

  @Scalar
  record Fit(Size size) {}

  sealed interface Contact {
    @Scalar
    record Phone(long number) implements Contact {}

    record None() implements Contact {}
  }

  @SparkSchema
  record Account(
      @Required Id id,
      Email email,
      @WhenMissing("1.50") Price price,
      @Precision(4) Price rounded,
      Optional<Ref<?>> parent,
      Fit fit) {}

  @SparkSchema
  record Group(
      Map<Id, Email> members,
      @Flatten(times = 2, separator = "_") Labels labels,
      Contact contact) {}

  @SparkSchema
  record Plain(long id, String email) {}

  @SparkSchema
  record Wrapped(@Required Id id, Email email) {}

  private static final RecordSchema<Account> SCHEMA = ScalarRecordsTest_AccountSchema.schema();
  private static final Account ANN =
      new Account(
          new Id(1),
          new Email("a@b"),
          new Price(new BigDecimal("1.50")),
          new Price(BigDecimal.TEN),
          Optional.of(new Ref<>(new Id(7))),
          new Fit(Size.M));

  @Test
  void isStoredAsItsComponent() {
    assertThat(SCHEMA.nested())
        .isEqualTo(
            StructType.fromDDL(
                "id bigint not null, email string, price decimal(9,2) not null, rounded decimal(4,0), parent bigint, fit string"));
    new WaysIn(folder)
        .assertAllGive(
            SCHEMA,
            "select * from values (1, 'a@b', 10bd, 7, 'M'), (2, null, null, null, null) t(id, email, rounded, parent, fit)",
            ANN,
            new Account(new Id(2), null, ANN.price(), null, Optional.empty(), null));
  }

  @Test
  void servesAsAKeyAFlattenedListAndACase() {
    RecordSchema<Group> schema = ScalarRecordsTest_GroupSchema.schema();
    assertThat(schema.encode().catalogString())
        .isEqualTo(
            "struct<members:map<bigint,string>,labels_0:string,labels_1:string,contact:struct<Phone:bigint,None:boolean>>");
    Labels labels = new Labels(List.of("x"));
    Group called = new Group(Map.of(new Id(1), new Email("a@b")), labels, new Contact.Phone(5));
    Group silent = new Group(null, labels, new Contact.None());
    String path =
        new WaysIn(folder)
            .save(schema.asFlat(dataset(schema.encoder(), called, silent)), "parquet");
    var phone = ScalarRecordsTest_GroupSchema.lens().contact().phone();
    assertThat(
            ScalarRecordsTest_GroupSchema.edit(schema.read(spark()).parquet(path))
                .set(phone, new Contact.Phone(6))
                .apply()
                .collectAsList())
        .containsExactly(new Group(called.members(), labels, new Contact.Phone(6)), silent);
    assertThat(phone.get(called)).isEqualTo(new Contact.Phone(5));
    SchemaHistory.at(folder.resolve("history")).check(schema);
  }

  @Test
  void aLensTakesTheRecordAndGivesTheColumn() {
    var lens = ScalarRecordsTest_AccountSchema.lens();
    Dataset<Account> rows = dataset(SCHEMA.encoder(), ANN);
    Dataset<Account> edited =
        ScalarRecordsTest_AccountSchema.edit(rows)
            .set(lens.email(), new Email("c@d"))
            .modify(lens.id(), id -> id.plus(1))
            .apply();
    assertThat(edited.where(lens.id().toColumn().equalTo(2)).first())
        .isEqualTo(
            new Account(
                new Id(2), new Email("c@d"), ANN.price(), ANN.rounded(), ANN.parent(), ANN.fit()));
    assertRefused(
        "fit",
        () ->
            ScalarRecordsTest_AccountSchema.edit(rows)
                .set(lens.fit(), lit("XL"))
                .apply()
                .toDF()
                .collectAsList());
  }

  @Test
  void refusesWhatItsConstructorRefusesAndANullInside() {
    RecordSchema<Wrapped> schema = ScalarRecordsTest_WrappedSchema.schema();
    String path = new WaysIn(folder).save(spark().sql("select 1 id, 'ann' email"), "parquet");
    assertRefused("email", () -> schema.read(spark()).parquet(path).collectAsList())
        .hasMessageContaining("The constructor of Email refused")
        .hasRootCauseMessage("no @");
    assertRefused(
            "email",
            () ->
                dataset(schema.encoder(), new Wrapped(new Id(1), new Email(null))).collectAsList())
        .hasMessageContaining("The Email holds null");
  }

  @Test
  void wrappingAComponentMakesNoNewVersion() {
    SchemaHistory.at(folder).check(ScalarRecordsTest_PlainSchema.schema());
    SchemaHistory.at(folder).check(ScalarRecordsTest_WrappedSchema.schema());
    assertThat(folder.toFile().list()).containsExactly("v001.json");
  }
}
