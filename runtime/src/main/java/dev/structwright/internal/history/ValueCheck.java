package dev.structwright.internal.history;

import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.ValueType;
import java.time.Year;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataTypes;

/**
 * Follows the binder's conversion of one value that is not null, and notes what would be refused.
 */
final class ValueCheck {
  private static final Conversion NONE = new Conversion.None();

  /** Of the types that widen to {@code int}, it alone has numbers of ten digits. */
  private static final StoredValue ANY_INT = new StoredValue.Scalar(DataTypes.IntegerType, null);

  private ValueCheck() {}

  static void check(StoredValue stored, Conversion planned, ValueType<?> declared, CheckSite site) {
    Conversion conversion = withoutChecks(planned);
    ValueType<?> wanted = declared.unwrapped();
    if (conversion instanceof Conversion.Misfit) {
      site.refuseType(
          "is "
              + stored.type().simpleString()
              + ", which does not safely convert to "
              + wanted.shape().nested().simpleString()
              + ". Keep a type that holds every stored value, or store the new type under a new column name.");
    } else if (stored instanceof StoredStruct struct) {
      RecordType<?> record = (RecordType<?>) wanted;
      new StructCheck(struct, site).check(fields(conversion, record), record);
    } else if (stored instanceof StoredValue.Sequence array) {
      items(array.element(), array.containsNull(), conversion, wanted, site.at(site.path() + "[]"));
      if (Descriptors.isSet(wanted) && !array.distinct()) {
        site.noteMerge(site.path() + " has become a set", "Keep it a list.");
      }
    } else if (stored instanceof StoredValue.Mapping map) {
      Conversion keys = conversion instanceof Conversion.Items items ? items.keys() : NONE;
      check(map.key(), keys, ((MappingType<?, ?>) wanted).key().type(), site.inKeys());
      items(map.value(), map.containsNull(), conversion, wanted, site.at(site.path() + "{}"));
    } else if (stored.type().equals(DataTypes.StringType)) {
      TextCheck.check(stored, wanted, site);
    } else if (ScalarType.is(wanted, Year.class) && stored.equals(ANY_INT)) {
      site.refuseValues(
          "can be any int, and a Year has at most nine digits. Declare it as int, or map the number with @Convert.");
    }
  }

  private static void items(
      StoredValue item,
      boolean nullable,
      Conversion whole,
      ValueType<?> container,
      CheckSite site) {
    Conversion conversion = whole instanceof Conversion.Items items ? items.items() : NONE;
    if (nullable && conversion instanceof Conversion.Required) {
      site.refuseValues("can be null, but is now non-null. Keep it @Nullable.");
    }
    check(item, conversion, Descriptors.part(container, 0), site);
  }

  /** The binder leaves a struct as it is if its fields stand in the wanted places already. */
  private static List<Binding> fields(Conversion conversion, RecordType<?> record) {
    return conversion instanceof Conversion.Struct struct
        ? struct.fields()
        : IntStream.range(0, record.components().size())
            .<Binding>mapToObj(i -> new Binding.Field(i, NONE))
            .toList();
  }

  private static Conversion withoutChecks(Conversion conversion) {
    if (conversion instanceof Conversion.Required required) {
      return withoutChecks(required.value());
    }
    if (conversion instanceof Conversion.SameLayout same) {
      return withoutChecks(same.rebuilt());
    }
    return conversion instanceof Conversion.DistinctKeys distinct
        ? withoutChecks(distinct.map())
        : conversion;
  }
}
