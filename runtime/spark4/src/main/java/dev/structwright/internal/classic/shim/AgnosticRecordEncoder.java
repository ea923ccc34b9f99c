package dev.structwright.internal.classic.shim;

/** A record's encoder in the form that Spark 4 composes: in tuples, joins and groups. */
final class AgnosticRecordEncoder<T> extends AgnosticValueEncoder<T> implements SpreadEncoder<T> {
  private static final long serialVersionUID = 1L;

  AgnosticRecordEncoder(RowMapping mapping) {
    super(mapping);
  }

  @Override
  public boolean isStruct() {
    return true;
  }
}
