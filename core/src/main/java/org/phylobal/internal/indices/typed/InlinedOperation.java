package org.phylobal.internal.indices.typed;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;

/**
 * One operation of a compiled toll. Each gets a copy of this class, whose constants are its
 * operation and its arguments, so that the JIT inlines the whole toll as it would a plugin's.
 */
final class InlinedOperation implements CompiledTerm {
  private static final LongBinaryOperator WHOLE = part(0, LongBinaryOperator.class);
  private static final DoubleBinaryOperator REAL = part(1, DoubleBinaryOperator.class);
  private static final CompiledTerm LEFT = part(2, CompiledTerm.class);
  private static final CompiledTerm RIGHT = part(3, CompiledTerm.class);

  private static <T> T part(int at, Class<T> type) {
    try {
      return MethodHandles.classDataAt(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, type, at);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public long whole(long a, long b) {
    return WHOLE.applyAsLong(LEFT.whole(a, b), RIGHT.whole(a, b));
  }

  @Override
  public double real(long a, long b) {
    return REAL.applyAsDouble(LEFT.real(a, b), RIGHT.real(a, b));
  }
}
