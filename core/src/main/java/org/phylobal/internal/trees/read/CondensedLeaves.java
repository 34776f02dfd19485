package org.phylobal.internal.trees.read;

/** Notices labels like node_3_condensed_5_leaves, by which UShER stands for several samples. */
final class CondensedLeaves {
  /** Such a label has more bytes than this. */
  static final int LONGER_THAN = 20;

  private static final String REMARK =
      "UShER has condensed identical samples into single leaves, which changes the balance; export"
          + " the tree uncondensed, as with matUtils extract -t";

  private CondensedLeaves() {}

  /** Checks the third byte from a label's end quickly, allowing for a closing quote. */
  static boolean mayEndWith(int thirdLast) {
    return thirdLast == 'v' || thirdLast == 'e';
  }

  /** Remarks on the label just read, if it is one. */
  static void note(ByteCursor source) throws TreeFileException {
    int back = Math.min(source.held(), 2 * LONGER_THAN);
    if (back > 3
        && mayEndWith(source.peek(-3))
        && source.text(-back, 0).matches("(?s).*_condensed_\\d+_leaves'?")) {
      source.remark(REMARK);
    }
  }
}
