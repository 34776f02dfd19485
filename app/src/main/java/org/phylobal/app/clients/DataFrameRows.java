package org.phylobal.app.clients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.spi.Rational;

/**
 * A table by its packed columns, each with a type that the call alone decides, and what a client
 * needs to print it.
 */
final class DataFrameRows<T> implements Rows<T> {
  /** R tells a missing number from NaN by these bits. */
  private static final double R_MISSING = Double.longBitsToDouble(0x7ff80000000007a2L);

  private final List<Column<T>> columns;
  private final Language language;
  private final Type[] types;
  private final double[][] numbers;
  private final @Nullable String[][] texts;
  private final List<String> remarks = new ArrayList<>();
  private final List<String> conclusions = new ArrayList<>();
  private int count;
  private int capacity = 1;

  /** What a client makes of a column. */
  private enum Type {
    TEXT,
    FLAG,
    COUNT,
    REAL,
    /** Whole numbers and fractions as text, among decimals where no fraction is known. */
    EXACT;

    boolean isText() {
      return this == TEXT || this == EXACT;
    }
  }

  DataFrameRows(List<Column<T>> columns, boolean exact, Language language) {
    this.columns = columns;
    this.language = language;
    types = new Type[columns.size()];
    numbers = new double[types.length][];
    texts = new String[types.length][];
    for (int i = 0; i < types.length; i++) {
      types[i] =
          switch (columns.get(i).type()) {
            case TEXT -> Type.TEXT;
            case FLAG -> Type.FLAG;
            case COUNT -> Type.COUNT;
            case REAL -> Type.REAL;
            case NUMBER -> exact ? Type.EXACT : Type.REAL;
            case RANK -> Type.EXACT;
          };
      // A count beyond a double's whole numbers keeps its digits as text.

      numbers[i] = new double[types[i].isText() ? 0 : capacity];
      texts[i] = new String[types[i].isText() || types[i] == Type.COUNT ? capacity : 0];
    }
  }

  @Override
  public void add(T result) {
    if (count == capacity) {
      capacity *= 4;
      Arrays.setAll(numbers, i -> Arrays.copyOf(numbers[i], numbers[i].length == 0 ? 0 : capacity));
      Arrays.setAll(texts, i -> Arrays.copyOf(texts[i], texts[i].length == 0 ? 0 : capacity));
    }
    for (int i = 0; i < types.length; i++) {
      Object cell = Cells.unmarked(columns.get(i).of(result));
      if (types[i].isText()) {
        texts[i][count] = cell == null ? null : text(cell, types[i]);
      } else {
        numbers[i][count] = number(cell);
      }
      if (cell instanceof Long whole && types[i] == Type.COUNT && whole > Integer.MAX_VALUE) {
        texts[i][count] = whole.toString();
      }
    }
    count++;
  }

  /** Python tells a decimal from a whole number by its point. */
  private String text(Object cell, Type type) {
    return type == Type.EXACT && language == Language.PYTHON && !(cell instanceof Rational)
        ? Double.toString(((Number) cell).doubleValue())
        : Cells.full(cell);
  }

  private double number(@Nullable Object cell) {
    if (cell instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    if (cell == null) {
      return language == Language.R ? R_MISSING : Double.NaN;
    }
    return ((Number) cell).doubleValue();
  }

  @Override
  public void remark(Supplier<String> sentence) {
    remarks.add(sentence.get());
  }

  @Override
  public void conclude(Supplier<String> sentence) {
    conclusions.add(sentence.get());
  }

  private Object cells(int i) {
    if (types[i].isText()) {
      return Arrays.copyOf(texts[i], count);
    }
    double[] values = Arrays.copyOf(numbers[i], count);
    if (types[i] == Type.REAL) {
      return values;
    }
    int[] wholes = new int[count];
    for (int row = 0; row < count; row++) {
      if (values[row] > Integer.MAX_VALUE) {
        return language == Language.R ? values : wide(i);
      }
      wholes[row] = Double.isNaN(values[row]) ? Wire.MISSING : (int) values[row];
    }
    return types[i] == Type.FLAG ? new Wire.Flags(wholes) : wholes;
  }

  private String[] wide(int i) {
    return IntStream.range(0, count)
        .mapToObj(row -> Objects.requireNonNullElse(texts[i][row], Cells.full(numbers[i][row])))
        .toArray(String[]::new);
  }

  /**
   * Adds the table to a reply. A column's layout is its type, its role, its digits and what its
   * role relates to.
   */
  void addTo(Map<String, Object> reply) {
    String[] names = new String[types.length];
    String[] layout = new String[types.length];
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      Column<T> column = columns.get(i);
      names[i] = column.name();
      layout[i] =
          types[i]
              + " "
              + column.role()
              + " "
              + column.digits()
              + " "
              + String.join(" ", column.related());
      cells.add(cells(i));
    }
    reply.put("names", names);
    reply.put("columns", cells);
    reply.put("layout", layout);
    reply.put("remarks", remarks.toArray(String[]::new));
    reply.put("conclusions", conclusions.toArray(String[]::new));
  }
}
