package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.codegen.Node;
import dev.structwright.internal.classic.shim.RecordObjectType;
import dev.structwright.internal.encode.RecordHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecificInternalRow;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes a record from its columns, or from one struct, already in the record's own layout. */
final class DecodeRecord extends Node {
  private static final long serialVersionUID = 1L;

  private final RecordHandle handle;
  private final boolean fromStruct;
  private transient @Nullable RowDecoder decoder;

  DecodeRecord(List<Expression> inputs, RecordHandle handle, boolean fromStruct) {
    super(
        "decode_" + handle.type().recordClass().getSimpleName(),
        inputs,
        new Typing(new RecordObjectType(handle.type().recordClass()), fromStruct),
        handle,
        fromStruct);
    this.handle = handle;
    this.fromStruct = fromStruct;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    RowDecoder known = decoder;
    if (known == null) {
      known = new RowDecoder(handle);
      decoder = known;
    }
    InternalRow fields =
        fromStruct
            ? (InternalRow) source().eval(row)
            : new GenericInternalRow(inputs().stream().map(input -> input.eval(row)).toArray());
    return fields == null ? null : known.decode(fields);
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    String made = Code.construct(RowDecoder.class, code.reference(handle, RecordHandle.class));
    String decode = code.field(RowDecoder.class, "decoder", made) + ".decode(";
    code.declare(result, dataType());
    if (fromStruct) {
      ExprCode struct = code.evaluate(source());
      code.line(result.isNull(), " = ", struct.isNull(), ";");
      code.line(
          "if (!", result.isNull(), ") ", result.value(), " = ", decode, struct.value(), ");");
    } else {
      String row =
          code.context().currentVars() == null && isInputRow()
              ? code.context().INPUT_ROW()
              : gather(code);
      code.line(result.value(), " = ", decode, row, ");");
    }
    return code.finish(result, nullable());
  }

  private boolean isInputRow() {
    return IntStream.range(0, inputs().size())
        .allMatch(i -> inputs().get(i) instanceof BoundReference column && column.ordinal() == i);
  }

  /** Puts the columns into a reused row, which holds primitives without boxing them. */
  private String gather(Code code) {
    String schema = code.reference(handle.type().shape().nested(), StructType.class);
    String made = Code.construct(SpecificInternalRow.class, schema);
    String row = code.field(SpecificInternalRow.class, "columns", made);
    List<Code> pieces = new ArrayList<>();
    for (Expression input : inputs()) {
      int ordinal = pieces.size();
      Code piece = new Code(code.context());
      ExprCode value = piece.evaluate(input);
      String set =
          CodeGenerator.isPrimitiveType(input.dataType())
              ? CodeGenerator.setColumn(row, input.dataType(), ordinal, value.value().toString())
              : row + ".update(" + ordinal + ", " + value.value() + ")";
      piece.line("if (", value.isNull(), ") ", row, ".setNullAt(", ordinal, ");");
      pieces.add(piece.line("else ", set, ";"));
    }
    code.split(pieces);
    return row;
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new DecodeRecord(children, handle, fromStruct);
  }
}
