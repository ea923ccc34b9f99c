package dev.structwright.internal.history;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** A struct in the flat layout. The one for the whole row is a version of the record. */
record StoredStruct(List<Member> members) implements StoredValue {
  /** Returns the columns in order, each as nullable as the schema says it is. */
  List<Member.Column> columns() {
    List<Member.Column> columns = new ArrayList<>();
    addColumns(members, false, columns);
    return columns;
  }

  @Override
  public StructType type() {
    List<StructField> fields = new ArrayList<>();
    for (Member.Column column : columns()) {
      fields.add(
          new StructField(
              column.name(), column.value().type(), column.nullable(), Metadata.empty()));
    }
    return new StructType(fields.toArray(StructField[]::new));
  }

  private static void addColumns(
      List<Member> members, boolean optional, List<Member.Column> columns) {
    for (Member member : members) {
      boolean nullable = optional || member.nullable();
      if (member instanceof Member.Group group) {
        addColumns(group.members(), nullable || group.rule() != Member.Rule.ALL, columns);
      } else if (member instanceof Member.Column column) {
        columns.add(new Member.Column(column.name(), nullable, column.value()));
      }
    }
  }
}
