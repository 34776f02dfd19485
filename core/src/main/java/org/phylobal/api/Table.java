package org.phylobal.api;

/** Rows of a key and a value, such as a leaf and its size. It comes from {@link Library#table}. */
public interface Table {}
